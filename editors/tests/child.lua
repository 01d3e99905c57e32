-- A headless Neovim with the manual's set-up, which a test types into.
local Child = {}
Child.__index = Child

function Child.start(file, before)
  local channel = vim.fn.jobstart({ "nvim", "--clean", "-n", "--embed", "--headless" }, { rpc = true })
  local child = setmetatable({ channel = channel }, Child)
  child:lua("dofile(...)", vim.env.ISTF_SETUP)
  child:lua(before)
  child:lua("vim.cmd.edit(...)", file)
  child:await("#vim.lsp.get_clients({ name = 'istf', bufnr = 0 })", 1)
  return child
end

function Child:lua(code, ...)
  return vim.rpcrequest(self.channel, "nvim_exec_lua", code, { ... })
end

function Child:keys(keys)
  vim.rpcrequest(self.channel, "nvim_input", keys)
end

-- Waits until the Lua `expression` has the `expected` value.
function Child:await(expression, expected, seconds)
  local found
  local is_met = vim.wait(1000 * (seconds or 20), function()
    found = self:lua("return " .. expression)
    return vim.deep_equal(found, expected)
  end, 20)
  assert(is_met, ("%s\nis %s\nand not %s"):format(expression, vim.inspect(found), vim.inspect(expected)))
end

-- Gives the buffer these lines, and puts the cursor where the `‸` is, in normal mode.
function Child:show(lines)
  self:keys([[<C-\><C-n>]])
  self:await("vim.fn.mode()", "n")
  local cursor = { 1, 0 }
  for row, line in ipairs(lines) do
    local column = line:find("‸", 1, true)
    if column then
      cursor = { row, column - 1 }
      lines[row] = line:gsub("‸", "")
    end
  end
  self:lua("vim.api.nvim_buf_set_lines(0, 0, -1, true, ...)", lines)
  self:lua("vim.api.nvim_win_set_cursor(0, ...)", cursor)
end

function Child:stop()
  vim.fn.jobstop(self.channel)
end

return Child
