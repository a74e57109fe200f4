package org.regelwerk.rulebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PreheatingTest {
    /** A run passes over a failure here, and would only be slower. */
    @Test
    void itsRuleCompilesAndFires() {
        assertThat(Preheating.run()).isOne();
    }
}
