//@ rule: values.map.key-kinds
var handlers = {(Fn.new {}): 1} //! runtime error: Key must be a value type.
