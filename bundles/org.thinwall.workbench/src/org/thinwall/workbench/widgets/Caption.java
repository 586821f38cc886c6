package org.thinwall.workbench.widgets;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** A line or paragraph as wide as its column, in which an ampersand is only an ampersand. */
public final class Caption extends Composite {
    private final Label label;

    /** With {@code SWT.WRAP} it grows to hold its text. */
    public Caption(Composite parent, int style) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        label = new Label(this, style);
        Widgets.wide(this);
    }

    public Caption bold() {
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        return this;
    }

    public void show(String text) {
        if (!text.equals(text())) {
            label.setText(text.replace("&", "&&"));
            if ((label.getStyle() & SWT.WRAP) != 0) {
                label.requestLayout();
            }
        }
    }

    @Override
    public void setToolTipText(@Nullable String tip) {
        label.setToolTipText(tip);
    }

    public String text() {
        return label.getText().replace("&&", "&");
    }
}
