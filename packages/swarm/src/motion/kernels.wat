;; The formulas that touch every priority, in WebAssembly SIMD. In JavaScript they are most of a search's time.
;; A row is given by its byte offset. It is padded with zeros to whole blocks of sixteen doubles. The long sums
;; keep several running totals, so that no addition waits for the one before it.
;; After a change, `vitest run --root packages/swarm --update` rebuilds kernels.generated.ts.
(module
  (import "swarm" "memory" (memory 0))

  ;; R in equation (8): the Euclidean distance between two rows.
  (func $distance (param $a i32) (param $b i32) (param $rowBytes i32) (result f64)
    (local $end i32) (local $gap v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (local.set $end (i32.add (local.get $a) (local.get $rowBytes)))
    (loop $eights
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
      (br_if $eights (i32.lt_u (local.get $a) (local.get $end))))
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

  ;; Equation (14): out = Σ pulls[j] · (the row at rows[j] − own), over $count ≥ 1 attractors. It is worked as
  ;; Σ pulls[j] · row − (Σ pulls[j]) · own, which halves the additions and errs by no more than the rows' own rounding.
  (func (export "sumPulls")
    (param $out i32) (param $own i32) (param $rows i32) (param $pulls i32) (param $count i32) (param $rowBytes i32)
    (local $block i32) (local $j i32) (local $at i32) (local $pull v128) (local $pushBack v128)
    (local $sum0 v128) (local $sum1 v128) (local $sum2 v128) (local $sum3 v128)
    (local $sum4 v128) (local $sum5 v128) (local $sum6 v128) (local $sum7 v128)
    (loop $attractors
      (local.set $pull (v128.load64_splat (i32.add (local.get $pulls) (i32.shl (local.get $j) (i32.const 3)))))
      (local.set $pushBack (f64x2.sub (local.get $pushBack) (local.get $pull)))
      (br_if $attractors (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 1))) (local.get $count))))
    (loop $blocks
      (local.set $at (i32.add (local.get $own) (local.get $block)))
      (local.set $sum0 (f64x2.mul (local.get $pushBack) (v128.load offset=0 (local.get $at))))
      (local.set $sum1 (f64x2.mul (local.get $pushBack) (v128.load offset=16 (local.get $at))))
      (local.set $sum2 (f64x2.mul (local.get $pushBack) (v128.load offset=32 (local.get $at))))
      (local.set $sum3 (f64x2.mul (local.get $pushBack) (v128.load offset=48 (local.get $at))))
      (local.set $sum4 (f64x2.mul (local.get $pushBack) (v128.load offset=64 (local.get $at))))
      (local.set $sum5 (f64x2.mul (local.get $pushBack) (v128.load offset=80 (local.get $at))))
      (local.set $sum6 (f64x2.mul (local.get $pushBack) (v128.load offset=96 (local.get $at))))
      (local.set $sum7 (f64x2.mul (local.get $pushBack) (v128.load offset=112 (local.get $at))))
      (local.set $j (i32.const 0))
      (loop $attractors
        (local.set $pull (v128.load64_splat (i32.add (local.get $pulls) (i32.shl (local.get $j) (i32.const 3)))))
        (local.set $at
          (i32.add (local.get $block) (i32.load (i32.add (local.get $rows) (i32.shl (local.get $j) (i32.const 2))))))
        (local.set $sum0 (f64x2.add (local.get $sum0) (f64x2.mul (local.get $pull) (v128.load offset=0 (local.get $at)))))
        (local.set $sum1 (f64x2.add (local.get $sum1) (f64x2.mul (local.get $pull) (v128.load offset=16 (local.get $at)))))
        (local.set $sum2 (f64x2.add (local.get $sum2) (f64x2.mul (local.get $pull) (v128.load offset=32 (local.get $at)))))
        (local.set $sum3 (f64x2.add (local.get $sum3) (f64x2.mul (local.get $pull) (v128.load offset=48 (local.get $at)))))
        (local.set $sum4 (f64x2.add (local.get $sum4) (f64x2.mul (local.get $pull) (v128.load offset=64 (local.get $at)))))
        (local.set $sum5 (f64x2.add (local.get $sum5) (f64x2.mul (local.get $pull) (v128.load offset=80 (local.get $at)))))
        (local.set $sum6 (f64x2.add (local.get $sum6) (f64x2.mul (local.get $pull) (v128.load offset=96 (local.get $at)))))
        (local.set $sum7 (f64x2.add (local.get $sum7) (f64x2.mul (local.get $pull) (v128.load offset=112 (local.get $at)))))
        (br_if $attractors (i32.lt_u (local.tee $j (i32.add (local.get $j) (i32.const 1))) (local.get $count))))
      (local.set $at (i32.add (local.get $out) (local.get $block)))
      (v128.store offset=0 (local.get $at) (local.get $sum0))
      (v128.store offset=16 (local.get $at) (local.get $sum1))
      (v128.store offset=32 (local.get $at) (local.get $sum2))
      (v128.store offset=48 (local.get $at) (local.get $sum3))
      (v128.store offset=64 (local.get $at) (local.get $sum4))
      (v128.store offset=80 (local.get $at) (local.get $sum5))
      (v128.store offset=96 (local.get $at) (local.get $sum6))
      (v128.store offset=112 (local.get $at) (local.get $sum7))
      (local.set $block (i32.add (local.get $block) (i32.const 128)))
      (br_if $blocks (i32.lt_u (local.get $block) (local.get $rowBytes)))))

  ;; out[i] = drawAt(stream, i) of draws.ts, four at a time.
  (func (export "draw") (param $out i32) (param $stream i32) (param $bytes i32)
    (local $end i32) (local $counters v128) (local $bits v128) (local $stride v128)
    (local $mix1 v128) (local $mix2 v128) (local $scale v128)
    (local.set $end (i32.add (local.get $out) (local.get $bytes)))
    (local.set $stride (i32x4.splat (i32.const 0x9e3779b9)))
    (local.set $counters
      (i32x4.add (i32x4.splat (local.get $stream)) (i32x4.mul (local.get $stride) (v128.const i32x4 0 1 2 3))))
    (local.set $stride (i32x4.shl (local.get $stride) (i32.const 2)))
    (local.set $mix1 (i32x4.splat (i32.const 0x85ebca6b)))
    (local.set $mix2 (i32x4.splat (i32.const 0xc2b2ae35)))
    (local.set $scale (f64x2.splat (f64.const 0x1p-31)))
    (loop $fours
      (local.set $bits
        (i32x4.mul (v128.xor (local.get $counters) (i32x4.shr_u (local.get $counters) (i32.const 16))) (local.get $mix1)))
      (local.set $bits
        (i32x4.mul (v128.xor (local.get $bits) (i32x4.shr_u (local.get $bits) (i32.const 13))) (local.get $mix2)))
      (local.set $bits (i32x4.shr_u (local.get $bits) (i32.const 1)))
      (v128.store offset=0 (local.get $out) (f64x2.mul (f64x2.convert_low_i32x4_s (local.get $bits)) (local.get $scale)))
      (local.set $bits (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $bits) (local.get $bits)))
      (v128.store offset=16 (local.get $out) (f64x2.mul (f64x2.convert_low_i32x4_s (local.get $bits)) (local.get $scale)))
      (local.set $counters (i32x4.add (local.get $counters) (local.get $stride)))
      (br_if $fours (i32.lt_u (local.tee $out (i32.add (local.get $out) (i32.const 32))) (local.get $end)))))

  ;; Equation (15): v = rand · v + a.
  (func (export "applyAcceleration") (param $v i32) (param $a i32) (param $rand i32) (param $rowBytes i32)
    (local $d i32)
    (loop $pairs
      (v128.store (i32.add (local.get $v) (local.get $d))
        (f64x2.add
          (f64x2.mul
            (v128.load (i32.add (local.get $rand) (local.get $d)))
            (v128.load (i32.add (local.get $v) (local.get $d))))
          (v128.load (i32.add (local.get $a) (local.get $d)))))
      (br_if $pairs (i32.lt_u (local.tee $d (i32.add (local.get $d) (i32.const 16))) (local.get $rowBytes)))))

  ;; One of the two terms that equation (19) adds to equation (15): v += c · rand · (best − x).
  (func (export "pullTowards")
    (param $v i32) (param $x i32) (param $best i32) (param $c f64) (param $rand i32) (param $rowBytes i32)
    (local $d i32) (local $strength v128)
    (local.set $strength (f64x2.splat (local.get $c)))
    (loop $pairs
      (v128.store (i32.add (local.get $v) (local.get $d))
        (f64x2.add
          (v128.load (i32.add (local.get $v) (local.get $d)))
          (f64x2.mul
            (f64x2.mul (local.get $strength) (v128.load (i32.add (local.get $rand) (local.get $d))))
            (f64x2.sub
              (v128.load (i32.add (local.get $best) (local.get $d)))
              (v128.load (i32.add (local.get $x) (local.get $d)))))))
      (br_if $pairs (i32.lt_u (local.tee $d (i32.add (local.get $d) (i32.const 16))) (local.get $rowBytes)))))

  ;; Equation (16), x += v, and then section 4.5 in our form: what leaves [0, range] lands rand · band · range inside
  ;; the bound that it crossed. A band of 0 is plain GSA's clamp.
  (func (export "advance")
    (param $x i32) (param $v i32) (param $range f64) (param $band f64) (param $rand i32) (param $rowBytes i32)
    (local $d i32) (local $moved v128) (local $depth v128) (local $deepest v128) (local $bottom v128) (local $top v128)
    (local.set $top (f64x2.splat (local.get $range)))
    (local.set $deepest (f64x2.splat (f64.mul (local.get $band) (local.get $range))))
    (loop $pairs
      (local.set $moved
        (f64x2.add (v128.load (i32.add (local.get $x) (local.get $d))) (v128.load (i32.add (local.get $v) (local.get $d)))))
      (local.set $depth (f64x2.mul (v128.load (i32.add (local.get $rand) (local.get $d))) (local.get $deepest)))
      (v128.store (i32.add (local.get $x) (local.get $d))
        (v128.bitselect
          (f64x2.sub (local.get $top) (local.get $depth))
          (v128.bitselect (local.get $depth) (local.get $moved) (f64x2.lt (local.get $moved) (local.get $bottom)))
          (f64x2.gt (local.get $moved) (local.get $top))))
      (br_if $pairs (i32.lt_u (local.tee $d (i32.add (local.get $d) (i32.const 16))) (local.get $rowBytes))))))
