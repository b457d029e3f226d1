package fiji.plugin.likeness.track.sparse;

import fiji.plugin.likeness.cases.TrackerCases;

class SparseCasesTest extends TrackerCases {
    @Override
    protected String tracker() {
        return "sparse";
    }
}
