//@ rule: meta.module.import
import "meta"
Meta.eval("") //! compile error
