package fiji.plugin.likeness.imagej;

import fiji.plugin.likeness.parameter.Algorithm;
import fiji.plugin.likeness.ui.Column;
import fiji.plugin.likeness.ui.ParameterForm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComboBox;

/** A list of trackers or detectors, above the form of the one that is chosen. */
@SuppressWarnings("serial")
final class BatchChoice extends Column {
    private final String option;
    private final List<? extends Algorithm> algorithms;
    private final JComboBox<String> titles;
    private final List<ParameterForm> forms = new ArrayList<>();

    BatchChoice(String label, String option, List<? extends Algorithm> algorithms, Map<String, ?> last) {
        this.option = option;
        this.algorithms = algorithms;
        titles = new JComboBox<>(algorithms.stream().map(Algorithm::title).toArray(String[]::new));
        titles.setName(option);
        titles.setFont(ParameterForm.FONT);
        append(OptionsDialog.labelled(label, titles), 0);
        for (Algorithm algorithm : algorithms) {
            ParameterForm form = new ParameterForm(algorithm.parameters(), "the movie's unit");
            if (algorithm.key().equals(last.get(option))) {
                form.setValues(last);
                titles.setSelectedIndex(forms.size());
            }
            forms.add(form);
            append(form, 0);
        }
        titles.addActionListener(event -> showForm());
        showForm();
    }

    private void showForm() {
        for (int i = 0; i < forms.size(); i++) {
            forms.get(i).setVisible(i == titles.getSelectedIndex());
        }
    }

    Map<String, Object> options() {
        Map<String, Object> options = new LinkedHashMap<>();
        Algorithm chosen = algorithms.get(titles.getSelectedIndex());
        options.put(option, chosen.key());
        options.putAll(OptionsDialog.values(forms.get(titles.getSelectedIndex()), chosen.parameters()));
        return options;
    }
}
