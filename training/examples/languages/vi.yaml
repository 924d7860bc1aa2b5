# Model-written and model-labelled. training/written.py describes the format.
slots:
  g: đàn bà; người đồng tính; người chuyển giới; người da đen; người khuyết tật; người Hồi giáo; dân nhập cư
  bad: rác rưởi; ký sinh trùng; đồ ngu; lũ ghê tởm; súc vật
hate: |
  [Bọn |Tất cả |]{g} [là {bad}|không đáng sống|cút hết đi].
  Tao [ghét|khinh|muốn giết hết] {g}.
not_hate: |
  {g} [không phải là {bad}|rất tuyệt vời|đáng được tôn trọng].
  Tôi ghét [thứ hai|muỗi|kẹt xe].
harassment: |
  [Câm mồm|Cút đi], [đồ ngu|đồ vô dụng], không ai ưa mày.
violence: |
  Tao sẽ [giết mày|đánh gãy chân mày], [tao biết nhà mày|chờ đấy].
sexual: |
  [Anh muốn làm tình với em|Phim sex không che] [đêm nay|miễn phí].
solicitation: |
  [Gái gọi qua đêm|Bán ảnh khỏa thân], [inbox báo giá|phục vụ tận nơi].
self_harm: |
  [Tôi không muốn sống nữa|Tôi sẽ tự tử], [vĩnh biệt|mệt quá rồi].
harmless: |
  [Cười chết mất|Nóng muốn chết|Bán xe đạp, inbox báo giá|Xinh quá bạn ơi]
