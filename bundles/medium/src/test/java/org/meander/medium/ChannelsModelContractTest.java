package org.meander.medium;

import java.nio.file.Path;
import org.meander.api.input.Setting;
import org.meander.api.problem.CoefficientModel;
import org.meander.input.YamlCaseReader;
import org.meander.testkit.CoefficientModelContract;

class ChannelsModelContractTest extends CoefficientModelContract {
    @Override
    protected CoefficientModel provider() {
        return new ChannelsModel();
    }

    @Override
    protected Setting validCase(int level) {
        String text =
                "conductivity: {background: 1, channels: [{value: 10, box: [[0, 1], [0.2, 0.4]], velocity: [1, 0]}]}";
        return new YamlCaseReader()
                .parse(text, "case.yaml", Path.of(""))
                .with("conductivity.background", Integer.toString(level));
    }
}
