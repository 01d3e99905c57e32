-- Each request, through Neovim's own client and keys: after emoji, in UTF-16 and UTF-8, with LF and CRLF.
local Child = dofile(vim.fs.dirname(arg[0]) .. "/child.lua")

local LEAD = "/* 🎨é */ "
local LINE = "vim.api.nvim_get_current_line()"
local tests = {}

local function test(name, run)
  table.insert(tests, { name = name, run = run })
end

local function show(child, line)
  child:show({ "// 🎨", LEAD .. line, "" })
end

test("a diagnostic and its fix", function(child)
  show(child, "css! { c‸olr: red; }")
  local places = "vim.tbl_map(function(it) return { it.lnum, it.col, it.end_col } end, vim.diagnostic.get(0))"
  child:await(places, { { 1, #LEAD + 7, #LEAD + 11 } })
  child:lua("vim.lsp.buf.code_action({ apply = true, context = { only = { 'quickfix' } } })")
  child:await(LINE, LEAD .. "css! { color: red; }")
  child:await(places, {})
end)

test("the string form", function(child)
  show(child, "css! { t‸op: ${1}em; }")
  child:lua("vim.lsp.buf.code_action({ apply = true })")
  child:await(LINE, LEAD .. 'css!(r#"top: 1em;"#)')
end)

for _, case in ipairs({
  { "a property", "css! { ‸ }", "dis", "display", "css! { display: ; }" },
  { "a value", "css! { display: ‸; }", "g", "grid", "css! { display: grid; }" },
  { "an at-rule", "css! { ‸ }", "@me", "@media", "css! { @media }" },
  { "a pseudo-class", "css! { &‸ {} }", ":ho", "hover", "css! { &:hover {} }" },
  { "a token", "css! { color: var(‸); }", "--color-a", "--color-accent", "css! { color: var(--color-accent); }" },
  { "a utility", 'tw!("p-4 ‸")', "items-c", "items-center", 'tw!("p-4 items-center")' },
  { "a variant", 'tw!("‸")', "hov", "hover:", 'tw!("hover:")' },
}) do
  local kind, line, typed, first, completed = unpack(case)
  test("completion of " .. kind, function(child)
    show(child, line)
    child:keys("i" .. typed)
    child:await(LINE, LEAD .. line:gsub("‸", typed))
    child:lua("vim.lsp.completion.get()")
    child:await("(vim.fn.complete_info({ 'matches' }).matches[1] or {}).abbr", first)
    child:keys("<C-n><C-y>")
    child:await(LINE, LEAD .. completed)
    child:lua("vim.snippet.stop()")
  end)
end

test("a hover", function(child)
  show(child, 'tw!("flex ‸p-4")')
  child:keys("K")
  local shown = "vim.b.lsp_floating_preview and vim.fn.getbufline(vim.fn.winbufnr(vim.b.lsp_floating_preview), 3)"
  child:await(shown, { "  padding: 1rem;" })
  child:lua("vim.cmd.fclose()")
end)

test("a colour", function(child)
  show(child, "css! { color: ‸rgb(0 128 128); }")
  child:await(
    [[vim.iter(vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true }))
      :filter(function(mark) return (mark[4].hl_group or ""):find("LspDocumentColor") end)
      :map(function(mark)
        return { mark[2], mark[3], mark[4].end_col, vim.api.nvim_get_hl(0, { name = mark[4].hl_group }).bg }
      end):totable()]],
    { { 1, #LEAD + 14, #LEAD + 28, 0x008080 } }
  )
end)

test("highlighting", function(child)
  show(child, "css! { ‸top: 0; }")
  child:await(
    "vim.tbl_map(function(it) return { it.type, it.start_col, it.end_col } end, vim.lsp.semantic_tokens.get_at_pos())",
    { { "property", #LEAD + 7, #LEAD + 10 } }
  )
end)

test("formatting", function(child)
  child:show({ "fn a() {", "    " .. LEAD .. 'css! {', 'content:"🎨";&:hover{top:0}}', "}" })
  child:lua("vim.lsp.buf.format({ timeout_ms = 20000 }) vim.cmd.write()")
  local lines = {
    "fn a() {",
    "    " .. LEAD .. "css! {",
    '        content: "🎨";',
    "        &:hover {",
    "            top: 0;",
    "        }",
    "    }",
    "}",
    "",
  }
  local saved = "io.open(vim.fn.expand('%'), 'rb'):read('*a')"
  child:await(saved, table.concat(lines, child.line_end))
end)

test("a definition", function(child)
  show(child, "css! { color: var(--color-‸accent); }")
  child:lua("vim.lsp.buf.definition()")
  child:await("{ vim.fn.expand('%:t'), " .. LINE .. ":sub(vim.fn.col('.')) }", { "tokens.css", "--color-accent: teal;" })
  child:lua("vim.cmd('buffer #')")
end)

local passed, failed = 0, 0
for _, encoding in ipairs({ "utf-16", "utf-8" }) do
  for ending, line_end in pairs({ LF = "\n", CRLF = "\r\n" }) do
    local file = assert(io.open("src/scratch.rs", "wb"))
    file:write("//" .. line_end)
    file:close()
    local settings = "vim.lsp.config('istf', { capabilities = { general = { positionEncodings = { %q } } } })"
    local child = Child.start("src/scratch.rs", settings:format(encoding))
    child.line_end = line_end
    child:await("vim.lsp.get_clients()[1].offset_encoding", encoding)
    for _, case in ipairs(tests) do
      local is_ok, message = pcall(case.run, child)
      if is_ok then
        passed = passed + 1
      else
        failed = failed + 1
        io.write(("FAILED: %s, in %s with %s\n%s\n"):format(case.name, encoding, ending, message))
      end
    end
    child:stop()
  end
end
io.write(("neovim: %d passed, %d failed\n"):format(passed, failed))
os.exit(failed == 0 and 0 or 1)
