package reflect

func channelOf(element *rtype, direction string) *rtype
func makeChannel(element *rtype, capacity int) raw
func closeChannel(channel raw)
func sendValue(channel, value raw)
func receiveValue(channel raw) (value raw, isSent bool)
func isReady(channel raw, isToSend bool) bool

var directions = []string{RecvDir: "receive", SendDir: "send", BothDir: "both"}

func ChanOf(direction ChanDir, t Type) Type { return channelOf(t.own(), directions[direction]) }

func (t *rtype) ChanDir() (found ChanDir) {
	for directions[found] != t.need("ChanDir", Chan).direction {
		found++
	}
	return
}

func MakeChan(t Type, capacity int) Value {
	if t.ChanDir() != BothDir {
		panic("reflect.MakeChan: unidirectional channel type")
	}
	return Value{typ: t.own(), data: makeChannel(t.own().element, capacity)}
}

func (v Value) channel(method string, direction ChanDir, complaint string) raw {
	if v.need(method, Chan).exposed(method).typ.ChanDir()&direction == 0 {
		panic("reflect: " + complaint)
	}
	return v.get()
}

func (v Value) sending(method string) raw {
	return v.channel(method, SendDir, "send on recv-only channel")
}

func (v Value) receiving(method string) raw {
	return v.channel(method, RecvDir, "recv on send-only channel")
}

func (v Value) Close()       { closeChannel(v.channel("Close", SendDir, "close of receive-only channel")) }
func (v Value) Send(x Value) { sendValue(v.sending("Send"), x.as("Send", v.typ.element)) }

func (v Value) Recv() (Value, bool) {
	if value, isSent := receiveValue(v.receiving("Recv")); isSent {
		return Value{typ: v.typ.element, data: value}, true
	}
	return Zero(v.typ.element), false
}

func (v Value) TrySend(x Value) (isSent bool) {
	if isSent = isReady(v.sending("TrySend"), true); isSent {
		v.Send(x)
	}
	return
}

func (v Value) TryRecv() (Value, bool) {
	if isReady(v.receiving("TryRecv"), false) {
		return v.Recv()
	}
	return Value{}, false
}
