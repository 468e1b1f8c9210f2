//@ rule: limits.interpolation.refused
var text = "%("%("%("%("%(Fn.new { "%("%("%("%(0)")")")" }.call())")")")")" //! compile error
