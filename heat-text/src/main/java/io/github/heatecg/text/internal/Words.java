package io.github.heatecg.text.internal;

import io.github.heatecg.api.Fit;
import io.github.heatecg.api.RateClass;
import io.github.heatecg.text.Language;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;

/** The phrases and the numbers of a report, in one language. */
public final class Words {
  private final Language language;
  private final ResourceBundle phrases;
  private final char decimalSeparator;

  private Words(Language language) {
    this.language = language;
    this.phrases = Bundles.find("reports", language.locale());
    this.decimalSeparator =
        DecimalFormatSymbols.getInstance(language.locale()).getDecimalSeparator();
  }

  public static Words of(Locale locale) {
    return new Words(Language.of(locale));
  }

  public Language language() {
    return language;
  }

  /** Returns a phrase. An integer is set in plain digits; only a double can choose a plural. */
  public String say(String key, Object... arguments) {
    Object[] shown =
        Arrays.stream(arguments).map(each -> each instanceof Double ? each : "" + each).toArray();
    return new MessageFormat(phrases.getString(key), language.locale()).format(shown);
  }

  /** Returns a number with at most the given decimals. */
  public String number(double value, int decimals) {
    return written(rounded(value, decimals).stripTrailingZeros());
  }

  /** Returns a number with exactly the given decimals. */
  public String fixed(double value, int decimals) {
    return written(rounded(value, decimals));
  }

  public String whole(double value) {
    return fixed(value, 0);
  }

  /**
   * Returns a ventricular rate that is never rounded out of its class: a whole number, or tenths
   * where that would be the limit which the rate is beyond.
   */
  public String rate(double perMinute) {
    double whole = (double) Math.round(perMinute);
    if (RateClass.ofBeatsPerMinute(whole) == RateClass.ofBeatsPerMinute(perMinute)) {
      return whole(perMinute);
    }
    return fixed(
        perMinute < whole ? Math.min(perMinute, whole - 0.1) : Math.max(perMinute, whole + 0.1), 1);
  }

  /** Returns a share in percent, never rounded to none or all. */
  public String percent(double share) {
    return share < 0.01
        ? say("percent.under", 1)
        : share > 0.99 ? say("percent.over", 99) : say("percent", whole(100 * share));
  }

  /** Returns a share of time in percent, never rounded to none or all. */
  public String burden(double share) {
    if (share > 0.999 && share < 1 - 1e-9) {
      return say("percent.over", number(99.9, 1));
    }
    return share < 0.001
        ? say("percent.under", number(0.1, 1))
        : say("percent", number(100 * share, 1));
  }

  public String duration(double millis) {
    if (millis < 120_000) {
      return number(millis / 1000, 1) + " s";
    }
    long minutes = Math.round(millis / 60_000);
    return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  /** Returns another cycle length that fits, with its error. */
  public String rival(Fit.Rival rival) {
    return say("fit.rival", whole(rival.cycleLengthMillis()), fixed(rival.rmseMillis(), 1));
  }

  private String written(BigDecimal number) {
    return number.toPlainString().replace('.', decimalSeparator).replace('-', '−');
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}
