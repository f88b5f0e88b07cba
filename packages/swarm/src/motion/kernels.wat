;; The inner loops of the gravity step, in WebAssembly SIMD. They are half of a search's time in JavaScript.
;; Every argument but $count is a byte offset or size. A row is padded with zeros to whole blocks of eight doubles,
;; and each block is worked as four independent pairs, so that no addition waits for the one before it.
;; After a change, `vitest run --root packages/swarm --update` rebuilds kernels.generated.ts.
(module
  (import "swarm" "memory" (memory 0))

  ;; R in equation (8): the Euclidean distance between two rows.
  (func $distance (param $a i32) (param $b i32) (param $rowBytes i32) (result f64)
    (local $end i32) (local $gap v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (local.set $end (i32.add (local.get $a) (local.get $rowBytes)))
    (loop $blocks
      (local.set $gap (f64x2.sub (v128.load offset=0 (local.get $a)) (v128.load offset=0 (local.get $b))))
      (local.set $sum0 (f64x2.add (local.get $sum0) (f64x2.mul (local.get $gap) (local.get $gap))))
      (local.set $gap (f64x2.sub (v128.load offset=16 (local.get $a)) (v128.load offset=16 (local.get $b))))
      (local.set $sum1 (f64x2.add (local.get $sum1) (f64x2.mul (local.get $gap) (local.get $gap))))
      (local.set $gap (f64x2.sub (v128.load offset=32 (local.get $a)) (v128.load offset=32 (local.get $b))))
      (local.set $sum2 (f64x2.add (local.get $sum2) (f64x2.mul (local.get $gap) (local.get $gap))))
      (local.set $gap (f64x2.sub (v128.load offset=48 (local.get $a)) (v128.load offset=48 (local.get $b))))
      (local.set $sum3 (f64x2.add (local.get $sum3) (f64x2.mul (local.get $gap) (local.get $gap))))
      (local.set $b (i32.add (local.get $b) (i32.const 64)))
      (local.set $a (i32.add (local.get $a) (i32.const 64)))
      (br_if $blocks (i32.lt_u (local.get $a) (local.get $end))))
    (local.set $sum0
      (f64x2.add (f64x2.add (local.get $sum0) (local.get $sum1)) (f64x2.add (local.get $sum2) (local.get $sum3))))
    (f64.sqrt (f64.add (f64x2.extract_lane 0 (local.get $sum0)) (f64x2.extract_lane 1 (local.get $sum0)))))

  ;; out[j] = the distance from own to the row at rows[j], for $count ≥ 1 rows. $rows holds 32-bit offsets.
  (func (export "measure") (param $out i32) (param $own i32) (param $rows i32) (param $count i32) (param $rowBytes i32)
    (loop $attractors
      (f64.store (local.get $out) (call $distance (local.get $own) (i32.load (local.get $rows)) (local.get $rowBytes)))
      (local.set $out (i32.add (local.get $out) (i32.const 8)))
      (local.set $rows (i32.add (local.get $rows) (i32.const 4)))
      (br_if $attractors (local.tee $count (i32.sub (local.get $count) (i32.const 1))))))

  ;; Equation (14): out = Σ pulls[j] · (the row at rows[j] − own), over $count ≥ 1 attractors.
  (func (export "sumPulls")
    (param $out i32) (param $own i32) (param $rows i32) (param $pulls i32) (param $count i32) (param $rowBytes i32)
    (local $block i32) (local $j i32) (local $at i32) (local $pull v128)
    (local $own0 v128) (local $own1 v128) (local $own2 v128) (local $own3 v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (loop $blocks
      (local.set $at (i32.add (local.get $own) (local.get $block)))
      (local.set $own0 (v128.load offset=0 (local.get $at)))
      (local.set $own1 (v128.load offset=16 (local.get $at)))
      (local.set $own2 (v128.load offset=32 (local.get $at)))
      (local.set $own3 (v128.load offset=48 (local.get $at)))
      (local.set $sum0 (local.tee $sum1 (local.tee $sum2 (local.tee $sum3 (v128.const f64x2 0 0)))))
      (local.set $j (i32.const 0))
      (loop $attractors
        (local.set $pull (v128.load64_splat (i32.add (local.get $pulls) (i32.mul (local.get $j) (i32.const 8)))))
        (local.set $at
          (i32.add (local.get $block) (i32.load (i32.add (local.get $rows) (i32.mul (local.get $j) (i32.const 4))))))
        (local.set $sum0 (f64x2.add (local.get $sum0)
          (f64x2.mul (local.get $pull) (f64x2.sub (v128.load offset=0 (local.get $at)) (local.get $own0)))))
        (local.set $sum1 (f64x2.add (local.get $sum1)
          (f64x2.mul (local.get $pull) (f64x2.sub (v128.load offset=16 (local.get $at)) (local.get $own1)))))
        (local.set $sum2 (f64x2.add (local.get $sum2)
          (f64x2.mul (local.get $pull) (f64x2.sub (v128.load offset=32 (local.get $at)) (local.get $own2)))))
        (local.set $sum3 (f64x2.add (local.get $sum3)
          (f64x2.mul (local.get $pull) (f64x2.sub (v128.load offset=48 (local.get $at)) (local.get $own3)))))
        (local.set $j (i32.add (local.get $j) (i32.const 1)))
        (br_if $attractors (i32.lt_u (local.get $j) (local.get $count))))
      (local.set $at (i32.add (local.get $out) (local.get $block)))
      (v128.store offset=0 (local.get $at) (local.get $sum0))
      (v128.store offset=16 (local.get $at) (local.get $sum1))
      (v128.store offset=32 (local.get $at) (local.get $sum2))
      (v128.store offset=48 (local.get $at) (local.get $sum3))
      (local.set $block (i32.add (local.get $block) (i32.const 64)))
      (br_if $blocks (i32.lt_u (local.get $block) (local.get $rowBytes))))))
