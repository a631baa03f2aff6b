package org.perch.presentation.symbols;

/**
 * The colours of maps and charts, on light and on dark. The hues stay apart in colour-blind eyes.
 */
public enum Ink {
  PAPER(0xF5F6F3, 0x1B2026),
  /** The sea and lakes. Land is paper. */
  WATER(0xC5DAEB, 0x0C2038),
  SHORE(0x7FA3C0, 0x3F6285),
  FRONTIER(0x8D8496, 0x857D92),
  OUTLINE(0x7A6A42, 0xA99C78),
  PANEL(0xFFFFFF, 0x262C33),
  GRID(0xE4E7E4, 0x272E36),
  BORDER(0xCDD2D8, 0x424B56),
  TEXT(0x1F2933, 0xE4E8EC),
  MUTED(0x66717E, 0x9AA5B1),
  ACCENT(0x0B6FB8, 0x5DB3F0),
  HUB(0x22356F, 0xF0F3FA),
  CANDIDATE(0x7C8794, 0x8995A2),
  STATION(0x0B6FB8, 0x5DB3F0),
  DELIVERY(0xD9820B, 0xF0A93B),
  LINK(0x8C98A5, 0x66727F),
  REACH(0x2E9BC9, 0x4AA8D8),
  DANGER(0xCC2F45, 0xFF6B7D),
  GOOD(0x0A8560, 0x3FCB9C),
  OTHER(0xA63FA0, 0xE08AD8),
  SELECTED(0x111820, 0xFFF27A),
  RISK_NONE(0x9AA7B4, 0x75828F),
  RISK_SLIGHT(0xEDC531, 0xF7E58F),
  RISK_LOW(0xF0951E, 0xF9B44D),
  RISK_MEDIUM(0xDB4A1F, 0xF57C3C),
  RISK_HIGH(0x8F1028, 0xFF3D64),
  // From quick to slow. Each is darker than the one before, so the order survives in grey.
  MINUTES_1(0xE9B50B, 0xFBEE8A),
  MINUTES_2(0xE97B2B, 0xF9B65E),
  MINUTES_3(0xC94277, 0xF0836F),
  MINUTES_4(0x82209E, 0xCB5CB0),
  MINUTES_5(0x26095E, 0x7E5BE6);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** On a light ground, as {@code 0xRRGGBB}. */
  public int light() {
    return light;
  }

  /** On a dark ground. */
  public int dark() {
    return dark;
  }
}
