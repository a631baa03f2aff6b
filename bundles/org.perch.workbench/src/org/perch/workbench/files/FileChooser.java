package org.perch.workbench.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;

/** Asks the user for a path. An OSGi service of this type replaces the system's dialogs. */
public interface FileChooser {
  /** A file to read, with one of these extensions, such as {@code csv}. */
  Optional<Path> open(Shell shell, String title, List<String> extensions);

  /** One or more files to read; none where the user cancels. */
  default List<Path> openAll(Shell shell, String title, List<String> extensions) {
    return open(shell, title, extensions).stream().toList();
  }

  /** A file to write, which the user has agreed to replace if it exists. */
  Optional<Path> save(Shell shell, String title, String suggestedName);

  /** A folder to write into. */
  Optional<Path> folder(Shell shell, String title);

  /** The same, starting from a proposal that need not exist yet. */
  default Optional<Path> folder(Shell shell, String title, Path proposed) {
    return folder(shell, title);
  }
}
