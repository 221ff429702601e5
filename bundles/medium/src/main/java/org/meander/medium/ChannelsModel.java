package org.meander.medium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meander.api.Feature;
import org.meander.api.Progress;
import org.meander.api.Provider;
import org.meander.api.input.FieldReader;
import org.meander.api.input.Setting;
import org.meander.api.problem.CoefficientModel;
import org.meander.api.problem.Medium;
import org.meander.api.problem.Mesh;
import org.osgi.service.component.annotations.Component;

/** Reads {@code conductivity} as a background with channels painted over it, and {@code capacity} and {@code reaction} as fields. */
@Component(service = CoefficientModel.class, property = Provider.NAME + "=channels")
public final class ChannelsModel implements CoefficientModel {
    @Override
    public boolean supports(Feature feature) {
        return true;
    }

    @Override
    public Medium build(Setting root, Mesh mesh, FieldReader reader, Progress progress) {
        Setting section = root.get("conductivity");
        if (!section.isMapping()) {
            throw section.error("give this section, as in conductivity: {background: 1}");
        }
        section.allowOnly(List.of("background", "anisotropy", "channels", "multipliers"));
        List<Channel> channels = section.get("channels").items().stream()
                .map(channel -> Channel.read(channel, mesh))
                .toList();
        Fields fields = new Fields(mesh, reader, progress);
        Tensor background = Tensor.read(section, fields);
        BitSet holes = fields.settleHoles();
        Setting reaction = root.get("reaction");
        ChannelsMedium.Fixed fixed = new ChannelsMedium.Fixed(
                orOnes(root.get("capacity"), fields),
                reaction.present() ? List.of(fields.fixed(reaction)) : List.of(),
                multipliers(section.get("multipliers"), fields));
        Medium medium = new ChannelsMedium(
                mesh, background, new Epochs(mesh, background.diagonal(), channels, progress), fixed, holes);
        medium.conductivity(0);
        return medium;
    }

    private static List<double[]> multipliers(Setting section, Fields fields) {
        if (!section.present()) {
            return List.of();
        }
        List<String> axes =
                List.of("x", "y", "z").subList(0, fields.mesh().grid().dimension());
        if (!section.isMapping()) {
            throw section.error("give a field for some of the axes, as in {x: 0.1}");
        }
        section.allowOnly(axes);
        return axes.stream().map(axis -> orOnes(section.get(axis), fields)).toList();
    }

    private static double[] orOnes(Setting field, Fields fields) {
        if (field.present()) {
            return fields.fixed(field);
        }
        double[] ones = new double[fields.mesh().grid().cells().size()];
        Arrays.fill(ones, 1);
        return ones;
    }
}
