C     clause: 6.4.2.1, 6.4.2.2
C     Each kind of logical primary, under .NOT.
      LOGICAL P, V, A(2), ODD
      PARAMETER (P = .FALSE.)
      DATA A /.FALSE., .TRUE./
      V = .TRUE.
      I = 3
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .NOT. .TRUE.
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. P
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .NOT. A(2)
C     expect: LOGICAL*4 .FALSE.
      PRINT *, .NOT. ODD(I)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. I .LT. 2
C     expect: LOGICAL*4 .TRUE.
      PRINT *, .NOT. (.NOT. V)
C     expect: LOGICAL*4 .TRUE.
      PRINT *, V .AND. .NOT. A(1)
      END
      LOGICAL FUNCTION ODD(K)
      ODD = MOD(K,2) .NE. 0
      END
