package io.github.heatecg.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.heatecg.api.Analysis;
import io.github.heatecg.api.BlockType;
import io.github.heatecg.api.Episode;
import io.github.heatecg.api.Finding;
import io.github.heatecg.api.Note;
import io.github.heatecg.api.Recording;
import io.github.heatecg.api.Rhythm;
import io.github.heatecg.api.RrSequence;
import io.github.heatecg.api.Timeline;
import io.github.heatecg.api.Verdict;
import io.github.heatecg.text.internal.Translator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageTest {
  private static final Language GERMAN = Language.of(Locale.GERMANY);
  private static final Note GAPS = Note.of("SIGNAL_GAPS", "There are gaps.");

  @Test
  void numbersFollowTheLocaleAndChooseThePlural() {
    Note one = GAPS.with("gaps", 1).with("seconds", 2.5);

    assertThat(GERMAN.text(one)).isEqualTo("Das Signal hat 1 Lücke von insgesamt 2,5 s.");
    assertThat(GERMAN.text(one.with("gaps", 3))).contains("3 Lücken");
    assertThat(Language.of(Locale.forLanguageTag("de-CH")).text(one)).contains("2.5 s");
  }

  @Test
  void whatCannotBeTranslatedStaysInEnglish() {
    List<Note> notes =
        List.of(
            Note.of(Note.UNCODED, "A plug-in's {0}."),
            Note.of("OF_A_LATER_RELEASE", "New."),
            GAPS,
            GAPS.with("gaps", "several").with("seconds", 2));

    assertThat(notes).allMatch(note -> GERMAN.text(note).equals(note.text()));
  }

  @Test
  void aValueThatIsOptionalHasASentenceWithoutIt() {
    Note early = Note.of("PREMATURE_BEATS", "Early.").with("beatsPerMinute", 70);

    assertThat(GERMAN.text(early)).startsWith("Schläge fallen vorzeitig");
    assertThat(GERMAN.text(early.with("beats", 1))).startsWith("1 Schlag fällt vorzeitig");
  }

  @Test
  void englishValuesAreTranslatedAndTheUsersTextIsNot() {
    Note unsettled =
        Note.of("UNSETTLED_BY_PULSE", "")
            .with("beatsPerMinute", 90)
            .with("rhythms", "ATRIAL_FLUTTER ATRIAL_FIBRILLATION AV_BLOCK");
    Note renamed = Note.of("LEADS_RENAMED", "").with("renamings", "\"it's {0} $1 is 2\" is II");

    assertThat(GERMAN.text(unsettled)).contains("Vorhofflattern, Vorhofflimmern oder ein AV-Block");
    assertThat(GERMAN.text(renamed)).endsWith("\"it's {0} $1 is 2\" ist II.");
    assertThat(GERMAN.text(Note.of("VOLTAGE_UNIT_ASSUMED", "").with("unit", "microvolts")))
        .contains("als Mikrovolt");
  }

  @Test
  void theMachinesLanguageDecidesNothing() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    ResourceBundle.clearCache();
    try {
      for (Locale locale : List.of(Locale.US, Locale.ROOT, Locale.JAPAN, Locale.FRANCE)) {
        assertThat(Language.of(locale).locale()).isEqualTo(Locale.ENGLISH);
        assertThat(PlainText.of(wide(), locale)).contains("150/min (tachycardia)", "in 0.4 s");
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fixed 4:1 block|konstanter 4:1-Block",
        "1:1 conduction|1:1-Überleitung",
        "complete block|totaler Block",
        "high-grade block, then type II block|höhergradiger Block, dann Typ-II-Block",
        "two levels of 3:1 block|3:1-Block auf zwei Ebenen"
      })
  void blocksAreNamedLevelByLevel(String english, String german) {
    assertThat(new Translator(Locale.GERMAN).block(english)).isEqualTo(german);
    assertThat(new Translator(Locale.ENGLISH).block(english)).isEqualTo(english);
  }

  @ParameterizedTest
  @EnumSource
  void everyTypeOfBlockHasGerman(BlockType type) {
    assertThat(new Translator(Locale.GERMAN).block(type.label())).doesNotContain("block", "then");
  }

  @Test
  void theTextKeepsTheAlertBelowTheRhythm() {
    assertThat(PlainText.of(wide(), Locale.GERMAN))
        .startsWith("Regelmäßige Tachykardie unklarer Ursache\nEs gibt breite QRS-Komplexe")
        .contains("Vorhofflattern 40 %", "150/min (Tachykardie), aus 2 Schlägen in 0,4 s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "59.4|59/min (bradycardia)|59/min (Bradykardie)",
        "59.6|59.6/min (bradycardia)|59,6/min (Bradykardie)",
        "59.99|59.9/min (bradycardia)|59,9/min (Bradykardie)",
        "60|60/min (normal)|60/min (normal)",
        "60.4|60/min (normal)|60/min (normal)",
        "99.6|100/min (normal)|100/min (normal)",
        "100|100/min (normal)|100/min (normal)",
        "100.01|100.1/min (tachycardia)|100,1/min (Tachykardie)",
        "100.4|100.4/min (tachycardia)|100,4/min (Tachykardie)",
        "100.6|101/min (tachycardia)|101/min (Tachykardie)"
      })
  void aRateIsNeverRoundedOutOfItsClass(double perMinute, String english, String german) {
    Analysis analysis =
        Analysis.builder("m", Recording.of(RrSequence.ofMillis(60_000 / perMinute)))
            .verdict(Verdict.REGULAR, "Because.")
            .score(0, 0.5)
            .build();

    assertThat(PlainText.of(analysis, Locale.ENGLISH)).contains(" " + english);
    assertThat(PlainText.of(analysis, Locale.GERMAN)).contains(" " + german);
  }

  @Test
  void burdensAreGroupedUnderTheirGermanNames() {
    Timeline timeline =
        Timeline.of(
            List.of(
                Episode.ofRhythmMillis(0, 30_000, Rhythm.ATRIAL_FLUTTER),
                Episode.ofMillis(30_000, 120_000, Verdict.REGULAR)));

    assertThat(PlainText.burdens(timeline, 5000, Locale.GERMAN))
        .isEqualTo(
            """
            Anteile an 0:02:00 verwertbarer Aufzeichnung:
              Vorhofflattern         25,0 %   0:00:30 in 1 Episode
              Vorhofflimmern          0,0 %   0:00:00 in 0 Episoden
              Regelmäßiger Rhythmus  75,0 %   0:01:30 in 1 Episode
            Nicht auswertbar und ausgelassen: 0:00:05""");
  }

  private static Analysis wide() {
    return Analysis.builder("m", Recording.of(RrSequence.ofMillis(400)))
        .rhythm(Rhythm.EVEN_TACHYCARDIA, Note.of("WHY", "Because."), List.of())
        .rhythmProbabilities(Map.of(Rhythm.ATRIAL_FLUTTER, 0.4, Rhythm.SINUS_RHYTHM, 0.6))
        .addFinding(Finding.WIDE_COMPLEXES)
        .score(2, 0.9)
        .build();
  }
}
