//@ rule: meta.source.type
import "meta" for Meta
Meta.compile(null) //! runtime error: Source code must be a string.
