package org.regelwerk.input.series;

import java.util.regex.Pattern;

/** What the words of a header or a title can say that a column is about. */
public enum Subject {
    PRICE("price|preis|prix|\\bspot|day ?ahead|auction|tarif"),
    PRODUCTION("turbin|produ[ck]tion|erzeug|output|generat|leistung|puissance|fahrplan|schedule|pump|pomp"),
    LOAD(
            "(?<!base |peak )\\bload\\b|\\b(netz|residual|gesamt)?last\\b|verbrauch|consumption|consommation|\\bcharge\\b|demand"),
    FLOW("inflow|zufluss|zufl(u|ue)sse|abfluss|durchfluss|discharge|debit|apport|\\bflow|^q\\b|runoff"),
    LEVEL("pegel|wasserstand|seestand|\\blevel|niveau|f(u|ue)ll(stand|ungsgrad)|inhalt|\\bcontent|remplissage|hauteur"),
    WEATHER("temperatur|niederschlag|precipit|\\brain|pluie|wind ?speed|geschwindigkeit|strahlung|radiation"),
    TURNOVER("\\bvolumen?\\b|handelsvolumen|umsatz|turnover|open interest"),
    MONEY("revenue|erl(o|oe)s|recette|kosten|\\bcosts?\\b|\\bcouts?\\b"),
    EXCHANGE_RATE("exchange rate|wechselkurs|devisenkurs|taux de change"),
    EXTREME("maxim(um|a)\\b|minim(um|a)\\b|^(high|low|open|hoch|tief|er(o|oe)ffnung|ouverture|plus haut|plus bas)\\b");

    private final Pattern words;

    Subject(String pattern) {
        this.words = Pattern.compile(pattern);
    }

    public boolean isIn(String text) {
        return words.matcher(Wording.of(text)).find();
    }
}
