//go:build !js

package kernel

// query is the content of any request. Each kind fills in its own fields.
type query struct {
	Code         string
	Cursor       int `json:"cursor_pos"` // in characters
	Silent       bool
	StoreHistory bool              `json:"store_history"`
	StopOnError  bool              `json:"stop_on_error"`
	Expressions  map[string]string `json:"user_expressions"`
	Restart      bool
}

// bundle holds the forms of one output by their MIME types.
type bundle map[string]string

// The contents of what the kernel sends.
type (
	status struct {
		State string `json:"execution_state"`
	}

	input struct {
		Code  string `json:"code"`
		Count int    `json:"execution_count"`
	}

	stream struct {
		Name string `json:"name"`
		Text string `json:"text"`
	}

	shown struct {
		Data     bundle   `json:"data"`
		Metadata struct{} `json:"metadata"`
	}

	result struct {
		shown
		Count int `json:"execution_count"`
	}

	fault struct {
		Name      string   `json:"ename"`
		Value     string   `json:"evalue"`
		Traceback []string `json:"traceback"`
	}

	// outcome begins each reply.
	outcome struct {
		Status string `json:"status"`
		*fault
	}

	evaluated struct {
		outcome
		*shown
	}

	executeReply struct {
		outcome
		Count       int                  `json:"execution_count"`
		Expressions map[string]evaluated `json:"user_expressions"`
		Payload     [0]struct{}          `json:"payload"`
	}

	completeReply struct {
		outcome
		Matches  []string `json:"matches"`
		Start    int      `json:"cursor_start"`
		End      int      `json:"cursor_end"`
		Metadata struct{} `json:"metadata"`
	}

	inspectReply struct {
		outcome
		shown
		Found bool `json:"found"`
	}

	isCompleteReply struct {
		Status string  `json:"status"`
		Indent *string `json:"indent,omitempty"`
	}

	historyReply struct {
		outcome
		History [0]struct{} `json:"history"`
	}

	commsReply struct {
		outcome
		Comms struct{} `json:"comms"`
	}

	shutdownReply struct {
		outcome
		Restart bool `json:"restart"`
	}

	infoReply struct {
		outcome
		Protocol       string      `json:"protocol_version"`
		Implementation string      `json:"implementation"`
		Version        string      `json:"implementation_version"`
		Language       language    `json:"language_info"`
		Banner         string      `json:"banner"`
		Links          [0]struct{} `json:"help_links"`
	}

	language struct {
		Name      string `json:"name"`
		Version   string `json:"version"`
		MIME      string `json:"mimetype"`
		Extension string `json:"file_extension"`
		Lexer     string `json:"pygments_lexer"`
	}
)

var fine = outcome{Status: "ok"}
