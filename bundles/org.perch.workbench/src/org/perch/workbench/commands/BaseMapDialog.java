package org.perch.workbench.commands;

import java.util.function.Supplier;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.perch.workbench.map.MapStyle;
import org.perch.workbench.map.tiles.TileAddress;
import org.perch.workbench.state.Preferences;
import org.perch.workbench.widgets.Controls;
import org.perch.workbench.widgets.FormDialog;

/** Asks for the tile server of the base map. */
public final class BaseMapDialog extends FormDialog {
  private final Preferences preferences;
  private Supplier<MapStyle.BaseMap> typed;

  /** Starts with what is remembered. */
  public BaseMapDialog(Shell parent, Preferences preferences) {
    super(
        parent,
        "Base Map",
        "Roads or aerial pictures from a tile server. Coasts, lakes and borders need none.",
        "OK");
    this.preferences = preferences;
    typed = preferences::baseMap;
  }

  @Override
  protected void fill(Composite form) {
    MapStyle.BaseMap known = preferences.baseMap();
    Button shown = Controls.check(form, "&Show a base map", ticked -> validate());
    shown.setSelection(known.shown() || known.address().isEmpty());
    Text address = field(form, "Tile address", known.address(), "");
    WidgetFactory.label(SWT.NONE).create(form);
    Controls.muted(SWT.NONE).text("As in https://tiles.example.org/{z}/{x}/{y}.png").create(form);
    Text attribution =
        field(form, "Attribution", known.attribution(), "The credit that the map's makers ask for");
    Controls.note(
        form,
        "Choose a server whose terms allow a desktop program. It learns which areas you look at."
            + " Tiles are kept on this computer.");
    address.setFocus();
    typed =
        () ->
            new MapStyle.BaseMap(
                shown.getSelection(),
                address.getText().strip(),
                attribution.getText().strip(),
                known.cache());
  }

  @Override
  protected void read() {
    MapStyle.BaseMap map = typed.get();
    if (map.shown() && !TileAddress.fault(map.address()).isEmpty()) {
      throw new IllegalArgumentException(TileAddress.fault(map.address()));
    }
    if (map.shown() && map.attribution().isEmpty()) {
      throw new IllegalArgumentException(
          "Give the attribution. It is shown on the map and in its pictures.");
    }
  }

  @Override
  protected void okPressed() {
    if (validate()) {
      preferences.setBaseMap(typed.get());
      super.okPressed();
    }
  }
}
