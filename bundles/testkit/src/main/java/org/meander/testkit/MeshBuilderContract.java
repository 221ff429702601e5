package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meander.api.InputException;
import org.meander.api.input.Setting;
import org.meander.api.problem.Mesh;
import org.meander.api.problem.MeshBuilder;

/** What every {@link MeshBuilder} must do. */
public abstract class MeshBuilderContract extends ProviderContract<MeshBuilder> {
    /** A case whose {@code domain} and {@code time} the builder accepts. */
    protected abstract Setting validCase();

    @Test
    void buildsTheSameMeshOfPositiveSizeEachTime() {
        Mesh mesh = provider().build(validCase());
        assertThat(List.of(mesh.grid().hx(), mesh.grid().hy(), mesh.grid().hz()))
                .allMatch(width -> width > 0 && Double.isFinite(width));
        assertThat(provider().build(validCase())).isEqualTo(mesh);
    }

    @ParameterizedTest
    @ValueSource(strings = {"domain", "time"})
    void refusesAnUnknownKeyByName(String section) {
        assertThatThrownBy(() -> provider().build(validCase().with(section + ".no-such-key", "1")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no-such-key");
    }
}
