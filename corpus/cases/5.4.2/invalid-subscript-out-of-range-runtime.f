C     clause: 5.4.2
C     invalid: 5.4.2 subscript-out-of-range runtime
C     The subscript is past the upper bound.
      DIMENSION A(2)
      DATA A /1.0, 2.0/
      I = 3
      PRINT *, A(I)
      END
