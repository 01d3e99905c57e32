-- Both servers on one file in Neovim: in a half-typed block, each completes its own language.
local Child = dofile(vim.fs.dirname(arg[0]) .. "/child.lua")

local child = Child.start(
  "src/lib.rs",
  [[
    local root = vim.env.ISTF_TOOLCHAIN
    vim.lsp.config("rust-analyzer", {
      cmd = { "rust-analyzer" },
      filetypes = { "rust" },
      root_markers = { "Cargo.toml" },
      capabilities = { experimental = { serverStatusNotification = true } },
      handlers = { ["experimental/serverStatus"] = function(_, status) vim.g.is_loaded = status.quiescent end },
      settings = {
        ["rust-analyzer"] = {
          cachePriming = { enable = false },
          cargo = { sysrootSrc = vim.fn.glob(root .. "/src/rustc-*/library") },
          checkOnSave = false,
          procMacro = { server = root .. "/libexec/rust-analyzer-proc-macro-srv" },
        },
      },
    })
    vim.lsp.enable("rust-analyzer")

    -- The names of the servers that offer `label` at the cursor, or anything if it is empty.
    function _G.offering(label)
      local function params(client) return vim.lsp.util.make_position_params(0, client.offset_encoding) end
      local names = {}
      for id, response in pairs(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 120000) or {}) do
        local items = vim.iter((response.result or {}).items or {})
        if items:any(function(item) return vim.startswith(item.label, label) end) then
          table.insert(names, vim.lsp.get_client_by_id(id).name)
        end
      end
      table.sort(names)
      return names
    end
  ]]
)
child:await("vim.g.is_loaded", true, 900)

local function show(css)
  child:show({ "pub fn button(width: u32) -> istf::Style {", "    istf::css! { /* 🎨 */ " .. css .. " }", "}" })
end

-- This is the first call that the server of macros expands, which a build would give more than the others.
show("width: ${width.‸}px; dis")
child:await("offering('count_ones')", { "rust-analyzer" }, 180)
child:await("offering('')", { "rust-analyzer" })

show("color: ; top: ${wid‸}")
child:await("offering('width')", { "rust-analyzer" }, 60)

show("width: ${width}px; dis‸")
child:await("offering('display')", { "istf" }, 60)

show("colr: red;")
local from_istf = "vim.iter(vim.diagnostic.get(0)):any(function(it) return it.source == 'istf' end)"
child:await(from_istf, true)

child:stop()
io.write("rust-analyzer: 5 passed, 0 failed\n")
