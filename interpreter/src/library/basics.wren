// All the methods of these classes are written in Rust.
class Bool {}
class Fiber {}
class Fn {}
class Null {}
class Num {}
