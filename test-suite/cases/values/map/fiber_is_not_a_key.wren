//@ rule: values.map.key-kinds
var owners = {(Fiber.current): "main"} //! runtime error: Key must be a value type.
