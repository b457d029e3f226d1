package fiji.plugin.likeness.ui.review;

import fiji.plugin.likeness.image.Movie;
import fiji.plugin.likeness.model.Correction;
import fiji.plugin.likeness.model.Detection;
import fiji.plugin.likeness.model.Doubt;
import fiji.plugin.likeness.model.Place;
import fiji.plugin.likeness.proofread.Proofreader;
import fiji.plugin.likeness.proofread.Revision;
import fiji.plugin.likeness.proofread.Tool;
import fiji.plugin.likeness.task.BadInputException;
import fiji.plugin.likeness.task.Words;
import fiji.plugin.likeness.ui.Style;
import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;

/**
 * The doubts in a list, and the first of them as a film strip with its choices. The tracks are solved off the event
 * thread.
 */
@SuppressWarnings("serial")
public final class ReviewWindow extends JFrame {
    private static final int CHOICES = 3;
    private static final int LIST_WIDTH = 215;

    private final transient Proofreader session;
    private final transient ReviewHost host;
    private final transient ExecutorService solver = Executors.newSingleThreadExecutor();
    private final JList<Doubt> list = new JList<>();
    private final JLabel left = Style.heading(" ");
    private final JLabel message = Style.label(" ");
    private final FilmStrip strip;
    private final transient List<JButton> choices = new ArrayList<>();
    private final transient List<Place> clicks = new ArrayList<>();
    private final JButton undo;
    private final JButton redo;
    private final JButton changes;
    private transient Revision revision;
    private transient List<Correction> saved;
    private transient List<Detection> changed = List.of();
    private transient Optional<Detection> subject = Optional.empty();
    private transient Optional<Tool> armed = Optional.empty();
    private int pending;

    /** Closing the window closes the session. */
    public ReviewWindow(String title, Proofreader session, Movie movie, ReviewHost host) {
        super("Likeness: Review " + title);
        this.session = session;
        this.host = host;
        revision = session.now();
        saved = revision.proofs().corrections();
        strip = new FilmStrip(movie, this::click);
        undo = button("Undo (Z)", 'Z', () -> revise(session::undo));
        redo = button("Redo (Y)", 'Y', () -> revise(session::redo));
        changes = button("Show changes (C)", 'C', this::showNextChange);
        layOut();
        bind(KeyEvent.VK_ESCAPE, () -> arm(Optional.empty()));
        bind(KeyEvent.VK_DOWN, () -> select(list.getSelectedIndex() + 1));
        bind(KeyEvent.VK_UP, () -> select(list.getSelectedIndex() - 1));
        setDefaultCloseOperation(DO_NOTHING_ON_CLOSE);
        addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                if (mayClose()) {
                    dispose();
                }
            }
        });
        undo.setEnabled(session.canUndo());
        redo.setEnabled(false);
        changes.setEnabled(false);
        present();
        say(
                revision.misfits().isEmpty()
                        ? "Press the number of the right answer, or use a tool on the yellow object."
                                + " A click picks another object."
                        : Words.count(revision.misfits().size(), "correction") + " cannot be obeyed; see the Log.",
                !revision.misfits().isEmpty());
    }

    /** Shows it beside these windows, which make way if they must. */
    public void open(List<Window> inView) {
        pack();
        FreeSpace.arrange(this, inView);
        setVisible(true);
    }

    private void layOut() {
        list.setFont(Style.FONT);
        list.setFocusable(false);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setFixedCellHeight(16);
        list.setFixedCellWidth(LIST_WIDTH - 25);
        DefaultListCellRenderer plain = new DefaultListCellRenderer();
        list.setCellRenderer((rows, doubt, index, selected, focused) ->
                plain.getListCellRendererComponent(rows, Wording.row(doubt), index, selected, false));
        list.addListSelectionListener(event -> {
            if (list.getSelectedValue() != null) {
                show(Optional.of(list.getSelectedValue().subject()));
            }
        });
        JScrollPane doubts = new JScrollPane(list);
        doubts.setPreferredSize(new Dimension(LIST_WIDTH, 1));

        JPanel answers = new JPanel(new GridLayout(0, 1, 0, 2));
        for (int i = 0; i < CHOICES; i++) {
            int index = i;
            JButton choice = button(
                    " ",
                    (char) ('1' + i),
                    () -> decide(
                            () -> list.getSelectedValue().choices().get(index).corrections()));
            choice.setHorizontalAlignment(JButton.LEFT);
            choices.add(choice);
            answers.add(choice);
        }
        JPanel tools = new JPanel(new GridLayout(0, 4, 2, 2));
        for (Tool tool : Tool.values()) {
            tools.add(button(tool.title() + " (" + tool.key() + ")", tool.key(), () -> arm(Optional.of(tool))));
        }
        Stream.of(
                        button("Skip (Space)", ' ', () -> select(list.getSelectedIndex() + 1)),
                        undo,
                        redo,
                        changes,
                        button("Save result... (W)", 'W', this::save))
                .forEach(tools::add);
        JPanel controls = panel(answers, BorderLayout.NORTH, tools);
        JPanel middle = panel(doubts, BorderLayout.WEST, controls);
        JPanel content = panel(
                left, BorderLayout.NORTH, panel(panel(message, BorderLayout.SOUTH, middle), BorderLayout.SOUTH, strip));
        content.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
        setContentPane(content);
    }

    private static JPanel panel(JComponent edge, String where, JComponent centre) {
        JPanel panel = new JPanel(new BorderLayout(6, 4));
        panel.add(edge, where);
        panel.add(centre, BorderLayout.CENTER);
        return panel;
    }

    /** While the tracks are being solved, a key would answer a question that the user has not seen. */
    private JButton button(String label, char key, Runnable action) {
        JButton button = new JButton(label);
        button.setFont(Style.FONT);
        button.setFocusable(false);
        button.setMargin(new Insets(2, 4, 2, 4));
        button.addActionListener(event -> {
            if (pending == 0) {
                action.run();
            }
        });
        bind(key, () -> button.doClick(0));
        return button;
    }

    private void bind(int key, Runnable action) {
        getRootPane()
                .registerKeyboardAction(
                        event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    /** Stays at the same row, or with the object that the user has picked. */
    private void present() {
        int row = list.getSelectedIndex();
        left.setText(Wording.left(revision.proofs()));
        list.setListData(revision.proofs().doubts().toArray(new Doubt[0]));
        if (revision.proofs().doubts().isEmpty() || (row < 0 && subject.isPresent())) {
            show(subject.map(Place::of).flatMap(revision::objectAt));
        } else {
            select(row);
        }
    }

    private void select(int index) {
        int row = Math.min(Math.max(0, index), list.getModel().getSize() - 1);
        if (row >= 0) {
            list.setSelectedIndex(row);
            list.ensureIndexIsVisible(row);
        }
    }

    private void show(Optional<Detection> object) {
        subject = object;
        armed = Optional.empty();
        Optional<Doubt> doubt = Optional.ofNullable(list.getSelectedValue());
        for (int i = 0; i < CHOICES; i++) {
            boolean offered = doubt.isPresent() && i < doubt.get().choices().size();
            choices.get(i).setEnabled(offered);
            choices.get(i).setText(offered ? Wording.choice(doubt.get(), i) : " ");
        }
        strip.display(
                Stream.concat(object.stream(), doubt.stream().flatMap(one -> one.others().stream()))
                        .toList(),
                revision);
        object.ifPresent(host::show);
    }

    private void pick(Detection object) {
        list.clearSelection();
        show(Optional.of(object));
    }

    private void showNextChange() {
        pick(changed.get((subject.map(changed::indexOf).orElse(-1) + 1) % changed.size()));
    }

    private void arm(Optional<Tool> tool) {
        armed = tool.filter(one -> subject.isPresent());
        clicks.clear();
        say(
                armed.map(one -> one.prompt() + "; Esc cancels.")
                        .orElse(tool.isPresent() ? "Click an object in the image first." : " "),
                false);
        useTool();
    }

    /**
     * A click in the strip or in the image. It serves the tool that is waiting for one, or else picks an object. Either
     * takes the keyboard back from the image, where the same keys would cut pixels or close it.
     */
    public void click(Place clicked) {
        Place place = revision.aimed(clicked);
        Optional<Detection> object = revision.objectAt(place);
        if (armed.isPresent() || object.isPresent()) {
            toFront();
            requestFocus();
        }
        if (pending == 0 && armed.isPresent()) {
            clicks.add(place);
            say("Now click the other centre; Esc cancels.", false);
            useTool();
        } else if (pending == 0) {
            object.ifPresent(this::pick);
        }
    }

    private void useTool() {
        armed.filter(tool -> tool.clicks() == clicks.size()).ifPresent(tool -> {
            armed = Optional.empty();
            decide(() -> tool.apply(subject.orElseThrow(), clicks, revision));
        });
    }

    private void decide(Supplier<List<Correction>> decision) {
        try {
            List<Correction> corrections = decision.get();
            revise(() -> session.decide(corrections));
        } catch (BadInputException e) {
            say(e.getMessage(), true);
        }
    }

    /** Takes a decision that the user has made with another program's tools. */
    public void adopt(List<Correction> decision) {
        revise(() -> session.insist(decision));
    }

    private void revise(Runnable change) {
        work(() -> {
            change.run();
            Revision next = session.now();
            boolean canUndo = session.canUndo();
            boolean canRedo = session.canRedo();
            return () -> {
                Revision before = revision;
                revision = next;
                changed = next.differences(before.graph());
                changes.setEnabled(!changed.isEmpty());
                undo.setEnabled(canUndo);
                redo.setEnabled(canRedo);
                host.changed(next);
                present();
                say(Wording.changes(before, next), false);
            };
        });
    }

    private void save() {
        work(() -> {
            String line = host.save(session);
            List<Correction> written = session.now().proofs().corrections();
            return () -> {
                saved = written;
                say(line, false);
            };
        });
    }

    /** Runs a job off the event thread, and then what it returns on it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage shows the job's failure.
    private void work(Supplier<Runnable> job) {
        pending++;
        say("Working...", false);
        CompletableFuture.supplyAsync(job, solver)
                .whenCompleteAsync(
                        (then, failure) -> {
                            pending--;
                            if (failure == null) {
                                then.run();
                            } else if (failure.getCause() instanceof CancellationException) {
                                say(" ", false);
                            } else if (failure.getCause() instanceof BadInputException bad) {
                                say(bad.getMessage(), true);
                            } else {
                                say("Likeness failed; please report this: " + failure.getCause(), true);
                                IJ.handleException(failure.getCause());
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    private void say(String text, boolean problem) {
        message.setForeground(problem ? Color.RED.darker() : UIManager.getColor("Label.foreground"));
        message.setText(text);
        message.setToolTipText(text);
    }

    /** Whether decisions have been made that would be lost with the image. */
    public boolean hasUnsavedWork() {
        return host.needsSaving() && !saved.equals(revision.proofs().corrections());
    }

    private boolean mayClose() {
        return !hasUnsavedWork()
                || JOptionPane.showConfirmDialog(
                                this,
                                "Your decisions are not saved. They stay with the image only until it is closed."
                                        + "\nClose the review?",
                                "Likeness",
                                JOptionPane.OK_CANCEL_OPTION)
                        == JOptionPane.OK_OPTION;
    }

    @Override
    public void dispose() {
        if (!solver.isShutdown()) {
            solver.execute(session::close);
            solver.shutdown();
        }
        super.dispose();
    }
}
