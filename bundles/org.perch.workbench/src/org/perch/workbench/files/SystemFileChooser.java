package org.perch.workbench.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.perch.workbench.state.Preferences;

/** The system's own dialogs, which start in the folder that was used last. */
public final class SystemFileChooser implements FileChooser {
  private final Preferences preferences;

  public SystemFileChooser(Preferences preferences) {
    this.preferences = preferences;
  }

  @Override
  public Optional<Path> open(Shell shell, String title, List<String> extensions) {
    return choose(opening(shell, SWT.OPEN, extensions), title);
  }

  @Override
  public List<Path> openAll(Shell shell, String title, List<String> extensions) {
    FileDialog dialog = opening(shell, SWT.OPEN | SWT.MULTI, extensions);
    return choose(dialog, title).stream()
        .flatMap(
            first ->
                Stream.of(dialog.getFileNames())
                    .map(name -> Path.of(dialog.getFilterPath()).resolve(name)))
        .toList();
  }

  private static FileDialog opening(Shell shell, int style, List<String> extensions) {
    String patterns = "*." + String.join(";*.", extensions);
    FileDialog dialog = new FileDialog(shell, style);
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    dialog.setFilterNames(new String[] {patterns.replace(";", ", "), "All files"});
    return dialog;
  }

  @Override
  public Optional<Path> save(Shell shell, String title, String suggestedName) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFileName(suggestedName);
    dialog.setOverwrite(true);
    return choose(dialog, title);
  }

  @Override
  public Optional<Path> folder(Shell shell, String title) {
    return folderFrom(shell, title, preferences.lastFolder());
  }

  @Override
  public Optional<Path> folder(Shell shell, String title, Path proposed) {
    return ExportFolder.offer(proposed, start -> folderFrom(shell, title, start.toString()));
  }

  private static Optional<Path> folderFrom(Shell shell, String title, String start) {
    DirectoryDialog dialog = new DirectoryDialog(shell);
    dialog.setText(title);
    dialog.setFilterPath(start);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private Optional<Path> choose(FileDialog dialog, String title) {
    dialog.setText(title);
    dialog.setFilterPath(preferences.lastFolder());
    Optional<Path> file = Optional.ofNullable(dialog.open()).map(Path::of);
    file.map(Path::getParent).ifPresent(preferences::setLastFolder);
    return file;
  }
}
