//@ rule: values.map.key-kinds
var nested = {{}: 1} //! runtime error: Key must be a value type.
