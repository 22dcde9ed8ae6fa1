#include "ui/studies/notice_list.h"

#include <algorithm>

#include <QStyledItemDelegate>

namespace visada {

class NoticeList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    void show(Notices notices)
    {
        const auto looksAlike = [](const Notice& a, const Notice& b) {
            return a.text == b.text && a.severity == b.severity;
        };
        if (!std::ranges::equal(notices, m_notices, looksAlike)) {
            beginResetModel();
            m_notices = std::move(notices);
            endResetModel();
        } else {
            m_notices = std::move(notices); // The same words may lead to another item.
        }
    }

    const Notice& at(const QModelIndex& index) const { return m_notices.at(static_cast<std::size_t>(index.row())); }
    int rowCount(const QModelIndex& parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_notices.size());
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        if (role == Qt::DecorationRole) {
            return iconOf(at(index).severity);
        }
        return role == Qt::DisplayRole ? QVariant(qs(at(index).text)) : QVariant();
    }

private:
    Notices m_notices;
};

namespace {

/// Qt wraps a row's text a little narrower than it measures it, and would cut its last words off.
class RoomyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        QStyleOptionViewItem narrower = option;
        narrower.rect.adjust(0, 0, -12, 0);
        return QStyledItemDelegate::sizeHint(narrower, index);
    }
};

} // namespace

NoticeList::NoticeList(Document& document, QWidget* parent)
    : QListView(parent), m_model(new Model(this)), m_hint(new EmptyHint(this))
{
    setModel(m_model);
    setItemDelegate(new RoomyDelegate(this));
    setFont(fontOf(12));
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setSpacing(2);
    setIconSize({16, 16});
    setResizeMode(Adjust);
    setLayoutMode(Batched);
    setBatchSize(30);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    const auto lead = [this, &document](const QModelIndex& index) {
        const Notice notice = m_model->at(index);
        const auto schema = std::ranges::find(allSchemas(), notice.itemKind, &Schema::key);
        if (schema != allSchemas().end()) {
            document.reveal({schema->kind, notice.itemId}, notice.field);
        }
    };
    connect(this, &QListView::clicked, this, lead);
    connect(this, &QListView::activated, this, lead);
}

void NoticeList::initViewItemOption(QStyleOptionViewItem* option) const
{
    QListView::initViewItemOption(option);
    option->decorationAlignment = Qt::AlignHCenter | Qt::AlignTop;
    option->displayAlignment = Qt::AlignLeft | Qt::AlignTop;
}

void NoticeList::setNotices(Notices notices, const QString& emptyHint)
{
    m_hint->setHint(notices.empty() ? emptyHint : QString());
    m_model->show(std::move(notices));
}

} // namespace visada
