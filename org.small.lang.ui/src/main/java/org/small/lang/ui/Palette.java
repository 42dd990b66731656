package org.small.lang.ui;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that can be read on a light background and on a dark one. */
public enum Palette {
    GREY(0x5F6B76, 0x9AA5B1),
    PURPLE(0x7F0055, 0xE79BD0),
    BLUE(0x1148B8, 0x8AB8FF),
    TEAL(0x00696F, 0x6FD6DC),
    GREEN(0x1E6B2A, 0x8FD694),
    AMBER(0x8F5400, 0xF2BE66),
    RED(0xB71C1C, 0xFF8F87);

    private final int onLight;
    private final int onDark;

    Palette(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public Color on(Control control) {
        Color ground = control.getBackground();
        boolean dark = 0.3 * ground.getRed() + 0.59 * ground.getGreen() + 0.11 * ground.getBlue() < 128;
        int rgb = dark ? onDark : onLight;
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
