C     clause: 5.4.2
C     invalid: 5.4.2 subscript-out-of-range folded
C     The subscript is past the upper bound.
      DIMENSION A(2)
      DATA A /1.0, 2.0/
      PRINT *, A(3)
      END
