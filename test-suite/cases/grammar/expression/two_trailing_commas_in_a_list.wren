//@ rule: grammar.expression.trailing-comma
var holes = [1, 2,,] //! compile error
