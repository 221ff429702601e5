package org.meander.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meander.api.InputException;
import org.meander.api.Option;
import org.meander.api.Provider;
import org.meander.api.input.Setting;

/**
 * What every provider must do with its options.
 *
 * @param <P> the kind of provider
 */
public abstract class ProviderContract<P extends Provider> {
    /** A new instance of the provider under test. */
    protected abstract P provider();

    /** The {@code method} section that the provider is tested with. */
    protected Setting method() {
        return MapSetting.EMPTY;
    }

    @Test
    void describesEachOptionOnce() {
        List<Option> options = provider().options();
        assertThat(options).extracting(Option::key).doesNotHaveDuplicates();
        assertThat(options).allSatisfy(option -> {
            assertThat(option.key()).matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
            assertThat(option.fallback()).isNotBlank();
            assertThat(option.description()).isNotBlank();
        });
    }

    @Test
    void acceptsACaseThatSetsNoOption() {
        assertThatCode(() -> provider().validate(MapSetting.EMPTY)).doesNotThrowAnyException();
    }

    @Test
    void refusesANonsensicalValueOfEachOptionByItsKey() {
        for (Option option : provider().options()) {
            Setting nonsense = MapSetting.of(Map.of(option.key(), Map.of("no", "sense")));
            assertThatThrownBy(() -> provider().validate(nonsense))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(option.key());
        }
    }
}
