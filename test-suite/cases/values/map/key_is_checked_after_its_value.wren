//@ rule: values.map.key-check-order, values.map.key-kinds
var map = {[1]: System.print("own value"), 2: System.print("next")} //! runtime error: Key must be a value type.
//> own value
