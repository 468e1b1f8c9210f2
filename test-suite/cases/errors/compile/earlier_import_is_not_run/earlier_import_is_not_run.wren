//@ rule: errors.compile.nothing-runs
// Imports happen at run time, so the other module prints nothing.
import "./noisy"
class {} //! compile error
