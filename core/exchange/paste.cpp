#include "core/exchange/paste.h"

#include "core/base/error.h"
#include "core/project/edits.h"
#include "core/project/field_names.h"

#include <algorithm>

namespace visada {
namespace {

/// The row with the pasted cells put in. A new row must be given its required fields.
Row withCells(const Project& project, const std::vector<Field>& fields, Row row, const PastedBlock& block,
              const Cells& cells, bool isNew)
{
    for (std::size_t c = 0; c < block.fields.size(); ++c) {
        const Field& field = fields[block.fields[c]];
        const std::string cell = c < cells.size() ? cells[c] : "";
        if (field.type == FieldType::Table || (isNew && cell.empty() && !field.required)) {
            continue;
        }
        try {
            row[block.fields[c]] = parseValue(project, field, cell);
            field.validate(row[block.fields[c]]);
        } catch (const Error& error) {
            throw Error(Text::format("%1: %2", field.fullLabel(), error.text()));
        }
    }
    for (std::size_t f = 0; isNew && f < fields.size(); ++f) {
        const bool coordinate = fields[f].type == FieldType::Latitude || fields[f].type == FieldType::Longitude;
        if (coordinate && std::ranges::count(block.fields, f) == 0) {
            throw Error(Text::format("%1: %2", fields[f].fullLabel(), Text::tr("it is missing.")));
        }
    }
    return row;
}

/// Calls put(index, cells, isNew) for each target and each row beyond them, and collects the faults.
template <class Put>
std::vector<Text> pasteEach(const PastedBlock& block, std::size_t targets, const Put& put)
{
    std::vector<Text> faults;
    const bool fills = block.rows.size() == 1;
    for (std::size_t i = 0; i < (fills ? std::max<std::size_t>(1, targets) : block.rows.size()); ++i) {
        const std::size_t index = fills ? 0 : i;
        try {
            put(i, block.rows[index], i >= targets);
        } catch (const Error& error) {
            faults.push_back(Text::tr("Pasted row %1 (%2) was left out. %3", index + (block.hadHeader ? 2 : 1),
                                      block.rows[index].front(), error.text()));
            if (fills) {
                break;
            }
        }
    }
    return faults;
}

} // namespace

PastedBlock readPasted(std::string_view text, const std::vector<Field>& fields, const std::vector<std::size_t>& visible)
{
    PastedBlock block{visible, splitRows(text, text.find('\t') != std::string_view::npos ? '\t' : ';')};
    std::erase_if(block.rows, [](const Cells& cells) { return std::ranges::all_of(cells, &std::string::empty); });
    std::size_t width = 0;
    for (Cells& cells : block.rows) {
        while (cells.back().empty()) {
            cells.pop_back();
        }
        std::ranges::for_each(cells, [](std::string& cell) { cell = std::string(unguarded(cell)); });
        width = std::max(width, cells.size());
    }
    const FieldNames names(fields);
    const auto named = [&](const std::string& heading) { return names.find(heading).has_value(); };
    if (block.rows.size() > 1 &&
        static_cast<std::size_t>(std::ranges::count_if(block.rows.front(), named)) * 2 > width) {
        Cells header = block.rows.front();
        header.resize(width);
        block = {{}, {block.rows.begin() + 1, block.rows.end()}, true};
        for (const std::string& heading : header) {
            const auto field = names.find(heading);
            if (!field) {
                throw Error(Text::tr("The pasted column \"%1\" matches no field.", heading));
            }
            block.fields.push_back(*field);
        }
    }
    if (width > block.fields.size()) {
        throw Error(Text::tr("%1 columns were pasted where there is room for %2.", width, block.fields.size()));
    }
    block.fields.resize(width);
    return block;
}

std::vector<Text> pasteItems(Project& project, Kind kind, const std::vector<Id>& targets, const PastedBlock& block)
{
    const Schema& schema = schemaOf(kind);
    return pasteEach(block, targets.size(), [&](std::size_t i, const Cells& cells, bool isNew) {
        const std::shared_ptr<Item> item = isNew ? schema.create() : schema.clone(project.existing({kind, targets[i]}));
        Row values(schema.fields.size());
        for (const std::size_t f : block.fields) {
            values[f] = schema.fields[f].get(item.get());
        }
        values = withCells(project, schema.fields, values, block, cells, isNew);
        for (const std::size_t f : block.fields) {
            schema.fields[f].set(item.get(), values[f]);
        }
        if (item->name.empty()) {
            item->name = nextName(project, kind);
        }
        if (isNew) {
            project.add(kind, item);
        } else {
            project.put(kind, item);
        }
    });
}

std::vector<Text> pasteRows(const Project& project, const Field& table, Rows& rows,
                            const std::vector<std::size_t>& targets, const PastedBlock& block)
{
    return pasteEach(block, targets.size(), [&](std::size_t i, const Cells& cells, bool isNew) {
        Row row =
            withCells(project, table.columns, isNew ? table.initialRow() : rows.at(targets[i]), block, cells, isNew);
        (isNew ? rows.emplace_back() : rows[targets[i]]) = std::move(row);
    });
}

} // namespace visada
