//@ rule: random.class.foreign, random.module.import
import "random" for Random
class Loaded is Random {} //! runtime error: Class 'Loaded' cannot inherit from foreign class 'Random'.
