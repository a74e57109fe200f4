package org.regelwerk.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.regelwerk.core.Field;

class InlineFieldsTest {
    record Size(
            @Field(en = "Width", de = "Breite") int width,
            @Field(en = "Height", de = "Höhe") @Nullable Integer height) {}

    record Box(
            @Field(en = "Name", de = "Name") String name,

            @Field(en = "Size", de = "Grösse", inline = true)
            Size size,

            @Field(en = "Count", de = "Anzahl") int count) {}

    @Test
    void theFieldsOfAnInlineRecordAreReadAndWrittenAmongThoseOfItsOwner() {
        Box box = Case.parse("{kind: box, input: {count: 3, width: 2, name: a}}")
                .bind(Box.class)
                .input();
        assertThat(box).isEqualTo(new Box("a", new Size(2, null), 3));
        assertThat(Inputs.plain(box)).isEqualTo(Map.of("name", "a", "width", 2, "count", 3));
    }

    @Test
    void aMissingInlineFieldIsNamedWithoutItsRecord() {
        assertThatThrownBy(() ->
                        Case.parse("{kind: box, input: {count: 3, name: a}}").bind(Box.class))
                .hasMessageContaining(" width: this field is missing");
    }
}
