package org.regelwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.regelwerk.core.Translations.CITATIONS;
import static org.regelwerk.core.Translations.PHRASES;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.regelwerk.archive.Replayable;
import org.regelwerk.core.Country;
import org.regelwerk.core.Language;
import org.regelwerk.core.Style;
import org.regelwerk.core.Text;
import org.regelwerk.core.TraceEntry;
import org.regelwerk.core.table.Column;
import org.regelwerk.core.table.TableRow;
import org.regelwerk.input.Case;
import org.regelwerk.input.Measure;
import org.regelwerk.rulebook.Rulebook;
import org.regelwerk.testing.Shipped;

/** Holds the catalogue against all that the shipped rulebook and cases say. */
class TranslationsTest {
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    @ParameterizedTest
    @EnumSource(names = {"DE", "FR"})
    void everyTitleInstructionAndNoteIsTranslatedAndReadBack(Language language) {
        Rulebook rulebook = Shipped.regelwerk().rulebook();
        Stream<String> ofCases = Replayable.under(List.of(Shipped.ROOT.resolve("cases"))).stream()
                .map(file -> Case.read(file).caption())
                .flatMap(caption -> Stream.of(caption.title(), caption.source()));
        List<String> texts = Stream.of(
                        rulebook.tables().stream()
                                .filter(table -> table.layout().position("#parameter") < 0)
                                .map(table -> table.title()),
                        rulebook.tables().stream().map(table -> table.about()),
                        rows().flatMap(row -> row.find(Column.NOTE).stream()).map(Object::toString),
                        ofCases)
                .flatMap(some -> some)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        assertThat(texts).hasSizeGreaterThan(300).allSatisfy(english -> {
            String translated = PHRASES.in(language, english);
            assertThat(translated).isNotEqualTo(english);
            assertThat(PHRASES.english(language, translated)).isEqualTo(english);
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"DE", "FR"})
    void everySourceIsTranslatedWithItsNumbersAndReadBack(Language language) {
        List<String> sources = Stream.concat(rows().map(TableRow::source), rules().map(TraceEntry::source))
                .distinct()
                .toList();
        assertThat(sources).hasSizeGreaterThan(300).allSatisfy(english -> {
            String translated = CITATIONS.in(language, english);
            assertThat(CITATIONS.in(language, english + "; annex 1")).doesNotEndWith("annex 1");
            assertThat(numbers(translated)).as(english).containsExactlyInAnyOrderElementsOf(numbers(english));
            assertThat(CITATIONS.english(language, translated)).isEqualTo(english);
            assertThat(CITATIONS.english(language, english)).isEqualTo(english);
        });
    }

    @Test
    void everyRuleAndEveryConditionHasItsFrench() {
        assertThat(rules())
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(rule.says().in(Style.of(Language.FR)))
                        .isNotEqualTo(rule.says().toString()));
        assertThat(rows().filter(row -> row.find("fr").isEmpty()).flatMap(row -> row.find("en").stream()))
                .allSatisfy(message ->
                        assertThat(PHRASES.in(Language.FR, message.toString())).isNotEqualTo(message));
    }

    @Test
    void anArticleThatNoRowCitesGetsItsActsNameAndOwnWordsStay() {
        String source = "EnFV, art. 99b-bis para. 7 let. c; StromVV, annex 2";
        assertThat(CITATIONS.in(Language.FR, source)).isEqualTo("OEneR, art. 99b-bis al. 7 let. c; OApEl, annexe 2");
        assertThat(CITATIONS.in(Language.DE, source)).isEqualTo("EnFV, Art. 99b-bis Abs. 7 Bst. c; StromVV, Anhang 2");
        assertThat(CITATIONS.in(Language.FR, "Draft of the EnFV, art. 48")).isEqualTo("Draft of the EnFV, art. 48");
        assertThat(PHRASES.in(Language.DE, "The shares add up to 100. Ask us first."))
                .isEqualTo("The shares add up to 100. Ask us first.");
    }

    @Test
    void frenchNumbersFollowTheCountryAndItsCentimeIsAFrancsHundredth() {
        BigDecimal amount = new BigDecimal("1234567.5");
        assertThat(Style.of(Language.FR).number(amount, 2)).isEqualTo("1\u00A0234\u00A0567.50");
        assertThat(new Style(Language.FR, Country.GERMANY).number(amount, 2)).isEqualTo("1\u00A0234\u00A0567,50");
        assertThat(Text.plain(LocalDate.of(2026, 3, 9)).in(Style.of(Language.FR)))
                .isEqualTo("09.03.2026");
        assertThat(Measure.parse("ct. CHF/kWh")).isPresent().isEqualTo(Measure.parse("Rp./kWh"));
    }

    private static Stream<TableRow> rows() {
        return Shipped.regelwerk().rulebook().tables().stream().flatMap(table -> table.rows().stream());
    }

    private static Stream<TraceEntry> rules() {
        return Shipped.regelwerk().rulebook().ruleFiles().stream()
                .flatMap(file -> file.rules().values().stream())
                .map(rule -> rule.entry());
    }

    private static List<String> numbers(String text) {
        return NUMBER.matcher(text).results().map(MatchResult::group).toList();
    }
}
