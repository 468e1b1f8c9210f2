//@ rule: meta.source.type
import "meta" for Meta
Meta.eval(12) //! runtime error: Source code must be a string.
