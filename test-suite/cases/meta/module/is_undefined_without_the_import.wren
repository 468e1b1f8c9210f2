//@ rule: meta.module.import, variables.lookup.undefined
import "meta"
Meta.eval("") //! compile error
