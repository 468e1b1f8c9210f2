//@ rule: grammar.expression.no-trailing-comma
import "./chandler" for Rope, //! compile error