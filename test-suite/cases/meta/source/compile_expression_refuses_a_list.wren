//@ rule: meta.source.type
import "meta" for Meta
Meta.compileExpression(["1"]) //! runtime error: Source code must be a string.
