//@ rule: modules.path.relative, modules.failure.not-found
// The second import looks for a file with the extension twice.
import "./note" //> found
import "./note.wren" //! runtime error
