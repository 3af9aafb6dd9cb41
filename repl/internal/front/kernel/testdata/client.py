"""Drives the installed kernel alg with Jupyter's own client. The argument is a notebook to run."""

import signal
import sys
import unittest

import nbformat
import zmq
from jupyter_client.manager import start_new_kernel
from jupyter_client.session import Session

NOTEBOOK = sys.argv.pop()
ENDLESS = "while true do n = 0 end"


class Kernel(unittest.TestCase):
    def setUp(self):
        self.manager, self.client = start_new_kernel(kernel_name="alg")
        self.addCleanup(self.manager.shutdown_kernel, now=True)
        self.addCleanup(self.client.stop_channels)

    def reply(self, request):
        while True:
            message = self.client.get_shell_msg(timeout=30)
            if message["parent_header"]["msg_id"] == request:
                return message["content"]

    def published(self, request, until="status"):
        outputs = []
        while True:
            message = self.client.get_iopub_msg(timeout=30)
            kind = message["msg_type"]
            if message["parent_header"].get("msg_id") != request or message["content"].get("execution_state") == "busy":
                continue
            if kind == until:
                return outputs
            if kind != "execute_input":
                outputs.append(nbformat.v4.output_from_msg(message))  # which checks it against the schema

    def run_cell(self, code, **options):
        request = self.client.execute(code, **options)
        return self.reply(request), self.published(request)

    def value(self, code):
        return self.run_cell(code)[1][-1].data["text/plain"]

    def test_results(self):
        self.assertEqual(self.reply(self.client.kernel_info())["language_info"]["name"], "alg")
        reply, (steps, value) = self.run_cell("trace straighten([14][23])/2")
        self.assertEqual((reply["status"], reply["execution_count"], value.execution_count), ("ok", 1, 1))
        self.assertIn("<details", steps.data["text/html"])
        self.assertIn("syzygy", steps.data["text/plain"])
        self.assertIn(r"\frac{1}{2}[13][24]", value.data["text/latex"])
        outputs = self.run_cell("for i in 1..3000 do print(i) end; 7")[1]
        self.assertEqual("".join(o.text for o in outputs[:-1]).split(), [str(i + 1) for i in range(3000)])
        self.assertLess(len(outputs), 300)
        self.assertIn("abridged", self.value("1..500"))
        note = self.run_cell("parameters a; rank({{a, 0}, {0, 1}})")[1][0]
        self.assertEqual(note.name, "stderr")
        self.assertIn("note:", note.text)

    def test_silence_and_expressions(self):
        reply, outputs = self.run_cell("q = 5; q", silent=True, user_expressions={"a": "q + 1", "b": "1/0"})
        self.assertEqual((outputs, reply["execution_count"]), ([], 0))
        self.assertEqual(reply["user_expressions"]["a"]["data"]["text/plain"], "6")
        self.assertEqual(reply["user_expressions"]["b"]["status"], "error")

    def test_errors(self):
        reply, (error,) = self.run_cell("a = 1\nstraigthen([12])")
        self.assertEqual(reply["status"], "error")
        self.assertIn("In[1]:2:1", error.evalue)
        self.assertIn("hint: did you mean straighten?", error.traceback)
        self.assertIn("sandbox", self.run_cell('save("a.alg")')[0]["evalue"])
        for stop, status in (True, "aborted"), (False, "ok"):
            self.client.execute("for i in 1..300000 do b = i end; 1/0", stop_on_error=stop)
            self.assertEqual(self.reply(self.client.execute("2"))["status"], status)
        self.assertEqual(self.value("a"), "1")

    def test_interrupt(self):
        self.run_cell("kept = 42")
        for interrupt in self.manager.interrupt_kernel, lambda: self.manager.signal_kernel(signal.SIGINT):
            request = self.client.execute(ENDLESS)
            self.published(request, until="execute_input")
            with zmq.Context.instance().socket(zmq.REQ) as heart:
                heart.connect(f"tcp://{self.manager.ip}:{self.manager.hb_port}")
                heart.send(b"ping")
                self.assertTrue(heart.poll(10000))
                self.assertEqual(heart.recv(), b"ping")
            interrupt()
            self.assertEqual(self.reply(request)["ename"], "Interrupted")
            self.assertEqual(self.value("kept"), "42")

    def test_editing(self):
        def complete(code, at=None):
            reply = self.reply(self.client.complete(code, at))
            return reply["matches"], reply["cursor_start"], reply["cursor_end"]

        self.assertEqual(complete('"𝔸∧"; straighte + 1', 15), (["straighten"], 6, 15))
        self.assertEqual(complete(r"12 \wed"), (["∧"], 3, 7))
        self.assertEqual(complete("zzz")[0], [])
        self.run_cell("p = [12]; 9")
        for code, at, want in ("straighten", 3, "straighten("), ("straighten(f(1), ", 17, "straighten("), ("p", 1, "bracket polynomial"):
            self.assertIn(want, self.reply(self.client.inspect(code, at))["data"]["text/plain"])
        self.assertFalse(self.reply(self.client.inspect("zzz", 3))["found"])
        self.assertEqual(self.value("_"), "9")
        self.assertIn("straighten(", self.run_cell("straighten?")[1][0].text)
        for code, want in ("1 + 2", "complete"), ("", "complete"), ("for i in 1..3 do", "incomplete"), ("(1 +", "incomplete"), ("1 +* 2", "invalid"):
            self.assertEqual(self.reply(self.client.is_complete(code))["status"], want, code)
        self.assertEqual(self.reply(self.client.history())["history"], [])
        self.assertEqual(self.reply(self.client.comm_info())["comms"], {})

    def test_signatures(self):
        self.run_cell("n = 0")
        socket = self.client.shell_channel.socket
        Session(key=b"another key").send(socket, "execute_request", {"code": "n = 100"})
        socket.send_multipart([b"<IDS|MSG>", b""])
        frames = self.client.session.serialize(self.client.session.msg("execute_request", {"code": "n = n + 1"}))
        socket.send_multipart(frames)
        socket.send_multipart(frames)
        self.assertEqual(self.value("n"), "1")

    def test_shutdown_while_busy(self):
        self.published(self.client.execute(ENDLESS), until="execute_input")
        self.client.shutdown(restart=True)
        self.assertTrue(self.client.get_control_msg(timeout=30)["content"]["restart"])
        self.assertEqual(self.manager.provisioner.process.wait(30), 0)

    def test_lesson(self):
        self.assertIn("Exercise", "".join(o.data["text/plain"] for o in self.run_cell("tour meet")[1]))
        self.assertEqual(self.run_cell("CD ∧ AB")[1][1].data["text/plain"], "Right.")
        self.assertIn("Three lines", self.run_cell("next")[1][0].data["text/html"])

    def test_notebook(self):
        book = nbformat.read(NOTEBOOK, as_version=4)
        nbformat.validate(book)
        data = []
        for cell in book.cells:
            if cell.cell_type == "code":
                reply, outputs = self.run_cell(cell.source)
                self.assertEqual(reply["status"], "ok", reply)
                data += [o.data for o in outputs]
        self.assertTrue(any('class="proof"' in d.get("text/html", "") for d in data))
        self.assertTrue(any(d.get("image/svg+xml", "").startswith("<svg") for d in data))


unittest.main()
