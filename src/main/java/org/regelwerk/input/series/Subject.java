package org.regelwerk.input.series;

import java.util.regex.Pattern;
import org.regelwerk.core.Name;

/** What the words of a header or a title can say that a column is about. */
public enum Subject {
    @Name(en = "prices", de = "Preise")
    PRICE("price|preis|prix|\\bspot|day ?ahead|auction|tarif"),
    @Name(en = "production", de = "Produktion")
    PRODUCTION("turbin|produ[ck]tion|erzeug|output|generat|leistung|puissance|fahrplan|schedule|pump|pomp"),
    @Name(en = "load", de = "Verbrauch")
    LOAD(
            "(?<!base |peak )\\bload\\b|\\b(netz|residual|gesamt)?last\\b|verbrauch|consumption|consommation|\\bcharge\\b|demand"),
    @Name(en = "a flow of water", de = "einen Abfluss")
    FLOW("inflow|zufluss|zufl(u|ue)sse|abfluss|durchfluss|discharge|debit|apport|\\bflow|^q\\b|runoff"),
    @Name(en = "a level", de = "einen Pegel oder Füllstand")
    LEVEL("pegel|wasserstand|seestand|\\blevel|niveau|f(u|ue)ll(stand|ungsgrad)|inhalt|\\bcontent|remplissage|hauteur"),
    @Name(en = "the weather", de = "das Wetter")
    WEATHER("temperatur|niederschlag|precipit|\\brain|pluie|wind ?speed|geschwindigkeit|strahlung|radiation"),
    @Name(en = "a traded volume", de = "ein Handelsvolumen")
    TURNOVER("\\bvolumen?\\b|handelsvolumen|umsatz|turnover|open interest"),
    @Name(en = "revenues or costs", de = "Erlöse oder Kosten")
    MONEY("revenue|erl(o|oe)s|recette|kosten|\\bcosts?\\b|\\bcouts?\\b"),
    @Name(en = "an exchange rate", de = "einen Wechselkurs")
    EXCHANGE_RATE("exchange rate|wechselkurs|devisenkurs|taux de change"),
    @Name(en = "maxima or minima", de = "Höchst- oder Tiefstwerte")
    EXTREME("maxim(um|a)\\b|minim(um|a)\\b|^(high|low|open|hoch|tief|er(o|oe)ffnung|ouverture|plus haut|plus bas)\\b");

    private final Pattern words;

    Subject(String pattern) {
        this.words = Pattern.compile(pattern);
    }

    public boolean isIn(String text) {
        return words.matcher(Wording.of(text)).find();
    }
}
