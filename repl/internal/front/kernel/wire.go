//go:build !js

package kernel

import (
	"bytes"
	"cmp"
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/sha512"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
	"io"
	"log"
	"net"
	"os"
	"slices"
	"strconv"
	"sync"
	"time"

	"github.com/go-zeromq/zmq4"
)

// protocol is the version of Jupyter's messaging specification.
const protocol = "5.3"

// connection is the file in which Jupyter says where to listen.
type connection struct {
	Transport, IP, Key string
	Scheme             string `json:"signature_scheme"`
	Shell              int    `json:"shell_port"`
	Control            int    `json:"control_port"`
	IOPub              int    `json:"iopub_port"`
	Stdin              int    `json:"stdin_port"`
	Heartbeat          int    `json:"hb_port"`
}

type header struct {
	ID       string `json:"msg_id"`
	Type     string `json:"msg_type"`
	Session  string `json:"session"`
	Username string `json:"username"`
	Date     string `json:"date"`
	Version  string `json:"version"`
}

// request is a message from a client whose signature holds.
type request struct {
	kind            string
	socket          zmq4.Socket // on which it came
	route           [][]byte
	header, content []byte
}

// wire sends and receives signed messages.
type wire struct {
	shell, control, iopub, stdin, heartbeat zmq4.Socket

	key     []byte
	hash    func() hash.Hash
	session string
	log     *log.Logger

	mu   sync.Mutex
	seen map[string]bool // the signatures so far, against replays
}

var delimiter = []byte("<IDS|MSG>")

func listen(ctx context.Context, file string, complaints io.Writer) (*wire, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", file, errors.Unwrap(err))
	}
	var c connection
	if err := json.Unmarshal(data, &c); err != nil || c.IP == "" || min(c.Shell, c.Control, c.IOPub, c.Stdin, c.Heartbeat) <= 0 {
		return nil, fmt.Errorf("%s is no connection file of Jupyter", file)
	}
	w := &wire{key: []byte(c.Key), session: rand.Text(), log: log.New(complaints, "alg: ", 0), seen: map[string]bool{}}
	if w.hash = map[string]func() hash.Hash{"hmac-sha256": sha256.New, "hmac-sha512": sha512.New}[cmp.Or(c.Scheme, "hmac-sha256")]; w.hash == nil {
		return nil, fmt.Errorf("%s: messages are signed by hmac-sha256 or hmac-sha512, not %s", file, c.Scheme)
	}
	bind := func(open func(context.Context, ...zmq4.Option) zmq4.Socket, port int) zmq4.Socket {
		address := cmp.Or(c.Transport, "tcp") + "://" + net.JoinHostPort(c.IP, strconv.Itoa(port))
		if c.Transport == "ipc" {
			address = fmt.Sprintf("ipc://%s-%d", c.IP, port)
		}
		socket := open(ctx, zmq4.WithLogger(w.log))
		if err == nil {
			err = socket.Listen(address)
		}
		return socket
	}
	w.iopub, w.stdin, w.heartbeat = bind(zmq4.NewPub, c.IOPub), bind(zmq4.NewRouter, c.Stdin), bind(zmq4.NewRouter, c.Heartbeat)
	if w.control, w.shell = bind(zmq4.NewRouter, c.Control), bind(zmq4.NewRouter, c.Shell); err != nil {
		w.close()
		return nil, err
	}
	return w, nil
}

func (w *wire) close() {
	for _, socket := range []zmq4.Socket{w.shell, w.control, w.iopub, w.stdin, w.heartbeat} {
		_ = socket.Close() // the kernel ends either way
	}
}

// signature is empty without a key, which is how a client turns signing off.
func (w *wire) signature(parts [][]byte) []byte {
	if len(w.key) == 0 {
		return nil
	}
	mac := hmac.New(w.hash, w.key)
	for _, part := range parts {
		mac.Write(part)
	}
	return hex.AppendEncode(nil, mac.Sum(nil))
}

// receive hands over the requests on a socket until ctx ends, and drops whatever is not signed as it should be.
func (w *wire) receive(ctx context.Context, socket zmq4.Socket, handle func(request)) {
	for ctx.Err() == nil {
		message, err := socket.Recv()
		if err != nil {
			continue
		}
		r, err := w.decode(message.Frames)
		if r.socket = socket; err != nil {
			w.log.Printf("a message is dropped: %v", err)
		} else {
			handle(r)
		}
	}
}

func (w *wire) decode(frames [][]byte) (request, error) {
	at := slices.IndexFunc(frames, func(frame []byte) bool { return bytes.Equal(frame, delimiter) })
	if at < 0 || len(frames) < at+6 {
		return request{}, errors.New("it lacks parts")
	}
	signature, parts := frames[at+1], frames[at+2:at+6]
	if len(w.key) > 0 {
		w.mu.Lock()
		defer w.mu.Unlock()
		if !hmac.Equal(signature, w.signature(parts)) {
			return request{}, errors.New("its signature is wrong")
		} else if w.seen[string(signature)] {
			return request{}, errors.New("it has come before")
		}
		w.seen[string(signature)] = true
	}
	var h header
	err := json.Unmarshal(parts[0], &h)
	return request{kind: h.Type, route: frames[:at], header: parts[0], content: parts[3]}, err
}

// send takes one of the types of content.go.
func (w *wire) send(socket zmq4.Socket, route [][]byte, parent request, kind string, content any) {
	head, _ := json.Marshal(header{rand.Text(), kind, w.session, "alg", time.Now().UTC().Format("2006-01-02T15:04:05.000000Z"), protocol})
	body, _ := json.Marshal(content) // both hold only strings, numbers and truth values
	if parent.header == nil {
		parent.header = []byte("{}")
	}
	parts := [][]byte{head, parent.header, []byte("{}"), body}
	_ = socket.SendMulti(zmq4.NewMsgFrom(slices.Concat(route, [][]byte{delimiter, w.signature(parts)}, parts)...)) // a client may have gone
}

func (w *wire) reply(r request, content any) {
	w.send(r.socket, r.route, r, r.kind[:len(r.kind)-len("request")]+"reply", content)
}

func (w *wire) publish(parent request, kind string, content any) {
	w.send(w.iopub, [][]byte{[]byte(kind)}, parent, kind, content)
}

// beat returns each ping to its sender, also while a cell runs.
func (w *wire) beat(ctx context.Context) {
	for ctx.Err() == nil {
		if ping, err := w.heartbeat.Recv(); err == nil {
			_ = w.heartbeat.SendMulti(ping) // a client may have gone
		}
	}
}

// awaitListener gives the first client a moment to subscribe, since what is published before that is lost.
func (w *wire) awaitListener() {
	for deadline := time.Now().Add(time.Second); len(w.iopub.(zmq4.Topics).Topics()) == 0 && time.Now().Before(deadline); {
		time.Sleep(5 * time.Millisecond)
	}
}
