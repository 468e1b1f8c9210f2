//@ rule: modules.failure.runtime-error, errors.trace.calls
// In this file, the innermost call is the import.
import "./fuse" for Power //! runtime error: Fuse blown.
//> fuse starts
System.print(Power)
