//@ rule: errors.trace.calls, errors.value.string-message
// The import itself succeeded, so the line in this file is that of the call.
import "./scales" for Scales
System.print(Scales.weigh(2)) //> 2 kg
Scales.weigh(500) //! runtime error: Over 150 kg.
