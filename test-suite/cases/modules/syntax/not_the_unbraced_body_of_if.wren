//@ rule: modules.syntax.position
// This holds even with no for clause.
if (true) import "./tools" //! compile error
